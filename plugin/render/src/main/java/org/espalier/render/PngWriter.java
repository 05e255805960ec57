package org.espalier.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Pen;
import org.espalier.render.Scene.Plate;
import org.espalier.render.Scene.Text;

/** Paints a scene with Java2D, which needs no display for this. */
final class PngWriter {
    private final Graphics2D canvas;

    private PngWriter(Graphics2D canvas) {
        this.canvas = canvas;
    }

    static byte[] write(Scene scene) {
        BufferedImage image = new BufferedImage(scene.width(), scene.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        new PngWriter(canvas).paint(scene);
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void paint(Scene scene) {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, scene.width(), scene.height());
        canvas.translate(-scene.origin().x(), -scene.origin().y());
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        for (Mark mark : scene.marks()) {
            if (mark instanceof Plate plate) {
                paint(shape(plate), plate.fill(), plate.pen());
            } else if (mark instanceof Line line) {
                paint(shape(line), line.fill(), line.pen());
            } else if (mark instanceof Text text) {
                Shape letters = shape(text);
                paint(letters, Scene.CLEAR, text.rim() ? Pen.solid(Palette.WHITE, Text.RIM_WIDTH) : Pen.NONE);
                paint(letters, text.color(), Pen.NONE);
            }
        }
    }

    private void paint(Shape shape, int fill, Pen pen) {
        if (fill != Scene.CLEAR) {
            canvas.setColor(new Color(fill, true));
            canvas.fill(shape);
        }
        if (pen.color() != Scene.CLEAR) {
            float[] dashes = pen.dashed() ? new float[] {(float) Pen.DASH} : null;
            canvas.setStroke(
                    new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            canvas.setColor(new Color(pen.color(), true));
            canvas.draw(shape);
        }
    }

    private static Shape shape(Plate plate) {
        Box box = plate.box();
        double arc = 2 * plate.radius();
        return plate.ellipse()
                ? new Ellipse2D.Double(box.x(), box.y(), box.width(), box.height())
                : new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }

    private static Shape shape(Line line) {
        Path2D path = new Path2D.Double();
        path.moveTo(line.points().get(0).x(), line.points().get(0).y());
        for (Point point : line.points().subList(1, line.points().size())) {
            path.lineTo(point.x(), point.y());
        }
        if (line.closed()) {
            path.closePath();
        }
        return path;
    }

    private Shape shape(Text text) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) text.size());
        TextLayout layout = new TextLayout(text.text(), font, canvas.getFontRenderContext());
        double left = text.anchor().x() - (text.centred() ? layout.getAdvance() / 2 : 0);
        return layout.getOutline(
                AffineTransform.getTranslateInstance(left, text.anchor().y()));
    }
}
