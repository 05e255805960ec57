package org.espalier.benchmarks;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.espalier.Espalier;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.render.Palette;
import org.espalier.render.Picture;

/** Paints what neato and Espalier make of the same mesh with the same pins, for the documentation. */
final class SideBySide {
    private static final String FILE = "docs/images/beside-neato.png";
    private static final int WIDTH = 1400;
    private static final int CAPTION_HEIGHT = 64;
    private static final int CAPTION_SIZE = 36;

    private SideBySide() {}

    static void paint(Bench bench, List<Integer> sizes) throws Exception {
        if (!Peers.hasNeato(bench)) {
            System.out.println(Peers.NO_NEATO);
            return;
        }
        Snapshot problem = Meshes.problemOf(GraphmlDocument.read(bench.mesh(sizes.get(0))));
        Diagram ours = ((Result.Drawn) Espalier.extend(problem.diagram(), Options.DEFAULT)).diagram();
        BufferedImage left = panel(
                "neato",
                problem.withDiagram(Peers.neato(bench, problem.diagram()).diagram()));
        BufferedImage right = panel("Espalier", problem.withDiagram(ours.withFixedPartOf(problem.diagram())));
        BufferedImage both = blank(left.getWidth() + right.getWidth(), Math.max(left.getHeight(), right.getHeight()));
        both.getGraphics().drawImage(left, 0, 0, null);
        both.getGraphics().drawImage(right, left.getWidth(), 0, null);
        BufferedImage small = blank(WIDTH, both.getHeight() * WIDTH / both.getWidth());
        small.getGraphics().drawImage(both.getScaledInstance(WIDTH, -1, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        ImageIO.write(small, "png", bench.inProject(FILE).toFile());
        System.out.println("Wrote " + FILE + ".");
    }

    private static BufferedImage panel(String tool, Snapshot drawn) throws Exception {
        Inspection inspection = Espalier.inspect(drawn.diagram());
        byte[] png = Picture.of(drawn, new Check(inspection, Optional.empty())).png();
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
        BufferedImage panel = blank(picture.getWidth(), picture.getHeight() + CAPTION_HEIGHT);
        Graphics2D graphics = panel.createGraphics();
        graphics.drawImage(picture, 0, CAPTION_HEIGHT, null);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(new Color(Palette.INK));
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, CAPTION_SIZE));
        int width = graphics.getFontMetrics().stringWidth(tool);
        graphics.drawString(tool, (panel.getWidth() - width) / 2, (CAPTION_HEIGHT + CAPTION_SIZE) / 2);
        return panel;
    }

    private static BufferedImage blank(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        return image;
    }
}
