package steambench.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import steambench.picture.Box;
import steambench.picture.Look;
import steambench.picture.Painter;
import steambench.picture.Points;
import steambench.picture.Typeface;

/** Notes where a chart's words and curves would go, JFreeChart's included, and paints nothing. */
public final class Tracing extends DefaultGraphics2D {
  private record Text(String text, Box box) {}

  private record Curve(Points line, Shape clip) {
    boolean crosses(Box box) {
      return box.crossedBy(line)
          && (clip == null || clip.intersects(box.left(), box.top(), box.width(), box.height()));
    }
  }

  private final Graphics2D measuring =
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
  private final List<Text> texts = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<Box> points = new ArrayList<>();
  private final Look look;

  public Tracing(ChartSpec chart, List<Ghost> ghosts, Look look) {
    super(false);
    this.look = look;
    gc = new GraphicContext();
    Painter.smooth(this);
    Painter.smooth(measuring);
    Charts.paint(chart, ghosts, look, this);
  }

  public List<String> words() {
    return texts.stream().map(Text::text).toList();
  }

  /** Where the first line of words that starts so is written. */
  public Box placeOf(String start) {
    return texts.stream()
        .filter(text -> text.text().startsWith(start))
        .findFirst()
        .orElseThrow()
        .box();
  }

  /** A line for each label that touches another, a point or a curve, or leaves the chart. */
  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Text one = texts.get(i);
      if (!new Box(0, 0, look.width(), look.height()).grown(1).contains(one.box())) {
        faults.add("“" + one.text() + "” leaves the frame");
      }
      if (curves.stream().anyMatch(curve -> curve.crosses(one.box()))) {
        faults.add("“" + one.text() + "” lies on a curve");
      }
      if (points.stream().anyMatch(point -> touches(point, one.box()))) {
        faults.add("“" + one.text() + "” touches a point");
      }
      for (Text other : texts.subList(0, i)) {
        if (one.box().overlaps(other.box())) {
          faults.add("“" + one.text() + "” overlaps “" + other.text() + "”");
        }
      }
    }
    return faults;
  }

  private static boolean touches(Box disc, Box words) {
    double x = disc.centreX();
    double y = disc.centreY();
    return Math.hypot(words.nearestX(x) - x, words.nearestY(y) - y) < disc.width() / 2;
  }

  @Override
  public void drawString(String text, float x, float y) {
    double size = getFont().getSize2D();
    Rectangle2D upright =
        new Rectangle2D.Double(x, y - 0.76 * size, Typeface.width(text, size, false), 0.94 * size);
    Rectangle2D box = getTransform().createTransformedShape(upright).getBounds2D();
    if (!text.isBlank()) {
      texts.add(
          new Text(text, new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())));
    }
  }

  /** Live curves are the heavy lines, and pinned ones have a weight of their own. */
  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke stroke
        && (stroke.getLineWidth() > look.stroke(1.9)
            || stroke.getLineWidth() == (float) look.stroke(1.3))) {
      Points line = new Points();
      double[] xy = new double[6];
      for (PathIterator it = shape.getPathIterator(getTransform(), 1); !it.isDone(); it.next()) {
        (it.currentSegment(xy) == PathIterator.SEG_MOVETO ? line.lift() : line).add(xy[0], xy[1]);
      }
      curves.add(new Curve(line, getClip()));
    }
  }

  @Override
  public void fill(Shape shape) {
    if (shape instanceof Ellipse2D) {
      Rectangle2D box = getTransform().createTransformedShape(shape).getBounds2D();
      points.add(new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    }
  }

  @Override
  public void dispose() { // Batik would print a line.
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return measuring.getFontMetrics(font);
  }
}
