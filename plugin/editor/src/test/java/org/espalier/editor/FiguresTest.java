package org.espalier.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import javax.swing.plaf.basic.BasicHTML;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Selection;
import org.espalier.actions.Words;
import org.espalier.actions.swing.PlainText;
import org.espalier.model.Layer;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private final Figures figures;

    FiguresTest() throws BadInputException {
        figures = new Figures(Draft.of(Samples.grouped()), new AffineTransform(), Layer.BOTH);
    }

    @Test
    void nodesAndBendsAreHitBeforeTheirGroup() {
        assertThat(figures.at(new Point(30, 50))).containsExactly(Selections.node(1));
        assertThat(figures.at(new Point(100, 101))).containsExactly(Selections.edge(0));
        assertThat(figures.at(new Point(100, 50))).containsExactly(Selections.node(0));
        assertThat(figures.at(new Point(100, 300))).isEmpty();
    }

    @Test
    void aGroupIsHeldByItsTitleAndItsBorder() {
        assertThat(figures.isHandle(0, new Point(100, 10))).isTrue();
        assertThat(figures.isHandle(0, new Point(1, 80))).isTrue();
        assertThat(figures.isHandle(0, new Point(100, 60))).isFalse();
    }

    @Test
    void aBandTakesWhatItHoldsOrElseTheEdgesThatItTouches() {
        assertThat(figures.within(new Rectangle(10, 30, 180, 80))).isEqualTo(new Selection(List.of(1, 2), List.of(0)));
        assertThat(figures.within(new Rectangle(270, -100, 5, 300))).isEqualTo(Selections.edge(1));
    }

    @Test
    void markupIsNeverHandedToSwing() {
        assertThat(BasicHTML.isHTMLString(PlainText.line("<html><b>x"))).isFalse();
        assertThat(Words.lines("<html>a &lt; <b>b</b><br>c")).containsExactly("a < b", "c");
        assertThat(Words.lines("List<b>")).containsExactly("List<b>");
    }
}
