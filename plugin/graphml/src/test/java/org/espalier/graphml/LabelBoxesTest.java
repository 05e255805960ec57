package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.espalier.graphml.Fixtures.desktop;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.write;

import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.junit.jupiter.api.Test;

/** The boxes of labels, as both kinds of yEd file give or imply them. */
class LabelBoxesTest {
    private static final String DESKTOP = """
            <node id="a"><data key="ng"><y:ShapeNode><y:Geometry x="100" y="100" width="40" height="20"/>
              <y:NodeLabel %s>Text</y:NodeLabel></y:ShapeNode></data>%s</node>
            <node id="b"><data key="ng"><y:ShapeNode><y:Geometry x="300" y="100" width="40" height="20"/>
              </y:ShapeNode></data></node>
            <edge source="a" target="b"><data key="eg"><y:PolyLineEdge>
              <y:EdgeLabel x="50" y="-20" width="34" height="18">Edge</y:EdgeLabel></y:PolyLineEdge></data></edge>
            """;

    private static final String LIVE = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/yfiles-common/3.0">
            <key id="g" for="node" attr.name="NodeGeometry" y:attr.uri="http://www.yworks.com/xml/yfiles-common/2.0/NodeGeometry"/>
            <key id="n" for="node" attr.name="NodeLabels" y:attr.uri="http://www.yworks.com/xml/yfiles-common/2.0/NodeLabels"/>
            <key id="e" for="edge" attr.name="EdgeLabels" y:attr.uri="http://www.yworks.com/xml/yfiles-common/2.0/EdgeLabels"/>
            <graph edgedefault="directed">
            <node id="a"><data key="g"><y:RectD X="0" Y="0" Width="40" Height="20"/></data><port name="p"/>
              <data key="n"><List><y:Label Text="A" PreferredSize="30,10">
                <y:Label.LayoutParameter>%s</y:Label.LayoutParameter></y:Label></List></data></node>
            <node id="b"><data key="g"><y:RectD X="140" Y="0" Width="40" Height="20"/></data></node>
            <edge source="a" target="b" sourceport="p"><data key="e"><List><y:Label Text="E" PreferredSize="20,10">
              <y:Label.LayoutParameter><y:SmartEdgeLabelModelParameter SegmentRatio="0.25"/></y:Label.LayoutParameter>
              </y:Label></List></data></edge>
            </graph></graphml>
            """;

    @Test
    void aStoredBoxCountsFromTheNodesCorner() throws BadInputException {
        assertThat(labels("x='-10' y='24' width='60' height='18'")).containsExactly(new Box(-28, 16, 56, 14));
    }

    @Test
    void aPositionImpliesABox() throws BadInputException {
        assertThat(labels("modelName='sides' modelPosition='e' width='30' height='18'"))
                .containsExactly(new Box(26, -7, 26, 14));
        assertThat(labels("modelName='sandwich' modelPosition='s'").get(0).y()).isEqualTo(16);
    }

    @Test
    void aTurnedLabelHasItsSidesSwapped() throws BadInputException {
        Box label = labels("x='44' y='0' width='60' height='18' rotationAngle='270'")
                .get(0);
        assertThat(label.width()).isCloseTo(14, within(1e-9));
        assertThat(label.height()).isCloseTo(56, within(1e-9));
    }

    @Test
    void labelsThatHideNothingAreLeftOut() throws BadInputException {
        assertThat(labels("")).isEmpty();
        assertThat(labels("x='-1' y='1' width='42' height='18'")).isEmpty();
        assertThat(labels("x='0' y='30' width='40' height='18' visible='false'"))
                .isEmpty();
        assertThat(labels("x='0' y='0' width='40' height='90' configuration='CroppingLabel'"))
                .isEmpty();
    }

    @Test
    void brokenNumbersDoNotRefuseAFile() throws BadInputException {
        assertThat(labels("x='NaN' y='1e999' width='-4' height='wide' fontSize='1e100' upX='?'"))
                .hasSize(1);
    }

    @Test
    void aTitleBarCountsOnlyWhereItsTextIs() throws BadInputException {
        String bar = "x='0' y='0' width='40' height='18' autoSizePolicy='node_width' alignment='right'";
        assertThat(diagram(file(bar, "<graph/>")).node(0).labels()).containsExactly(new Box(-11, -8, 29, 14));
    }

    @Test
    void anEdgeLabelCountsFromWhereTheEdgeLeavesItsSource() throws BadInputException {
        String file = file("x='-10' y='24' width='60' height='18'", "");
        assertThat(diagram(file).edge(0).labels()).containsExactly(new Box(192, 92, 30, 14));
        assertThat(write(file, diagram(file))).isEqualTo(file);
    }

    @Test
    void theRulesOfYedLiveImplyBoxes() throws BadInputException {
        Diagram below = diagram(LIVE.formatted("<y:ExteriorNodeLabelModelParameter Position='Bottom'/>"));
        assertThat(below.node(0).labels()).containsExactly(new Box(-15, 14, 30, 10));
        assertThat(below.edge(0).labels()).containsExactly(new Box(55, 5, 20, 10));
        Diagram free = diagram(LIVE.formatted(
                "<y:FreeNodeLabelModelParameter LayoutRatio='1,0.5' LabelRatio='0,0.5' LayoutOffset='5,0'/>"));
        assertThat(free.node(0).labels()).containsExactly(new Box(25, -5, 30, 10));
        Diagram inside = diagram(LIVE.formatted("<y:InteriorNodeLabelModelParameter Position='Top'/>"));
        assertThat(inside.node(0).labels()).isEmpty();
    }

    private static List<Box> labels(String attributes) throws BadInputException {
        return diagram(file(attributes, "")).node(0).labels();
    }

    private static String file(String attributes, String content) {
        return desktop(DESKTOP.formatted(attributes, content));
    }
}
