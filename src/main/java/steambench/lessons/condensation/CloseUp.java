package steambench.lessons.condensation;

import static steambench.units.Unit.MICROMETRE;

import java.util.List;
import steambench.drawing.Brush;
import steambench.drawing.Labels;
import steambench.drawing.Material;
import steambench.drawing.Shapes;
import steambench.drawing.Side;
import steambench.drawing.Sketch;
import steambench.picture.Box;
import steambench.picture.Ink;
import steambench.picture.Points;
import steambench.units.Measure;

/** A magnified section through the film, with a strip in the colours of its temperatures. */
final class CloseUp {
  /** Something behind the film, whose width is a share of the close-up's. */
  record Layer(String name, Material material, double width, double coldFace, double warmFace) {}

  private final Stage stage;
  private final Sketch sketch;
  private final Film film;
  private final Box box;

  private CloseUp(Stage stage) {
    this.stage = stage;
    sketch = stage.sketch();
    film = stage.surface().film();
    box = stage.closeUp();
  }

  /** Of the spot (x, y), on a wall at one temperature. */
  static void draw(Stage stage, double x, double y) {
    double wall = stage.surface().film().wall();
    draw(stage, x, y, List.of(new Layer("Wall", Material.METAL, 0.2, wall, wall)), 0.55);
  }

  /**
   * The layers run from the cold side. The film takes up at most {@code filmShare} of the width.
   */
  static void draw(Stage stage, double x, double y, List<Layer> layers, double filmShare) {
    if (!stage.sketch().wordless()) {
      stage
          .sketch()
          .labels()
          .inset(
              Words.capitalised(stage.surface().section()),
              stage.closeUp(),
              x,
              y,
              0.8 * stage.unit());
      new CloseUp(stage).draw(layers, filmShare);
    }
  }

  private void draw(List<Layer> layers, double filmShare) {
    double wall = box.left();
    int named = 1;
    double inset = sketch.picture().widthOf(stage.vapour()) / 2 + 0.4 * sketch.em();
    sketch.labels().on(stage.vapour(), box.right() - inset, box.top() + sketch.em(), Ink.TEXT);
    for (Layer layer : layers) {
      paint(layer, wall);
      double middle = wall + layer.width() * box.width() / 2;
      if (layer.width() > 0 && !layer.name().isEmpty()) {
        double y = box.top() + (1 + 1.5 * named++) * sketch.em();
        // Among several layers, a name that is wider than its own would seem to be a neighbour's.
        if (layers.size() > 1
            && sketch.picture().widthOf(layer.name()) > layer.width() * box.width()) {
          sketch.labels().name(layer.name(), middle, y, Side.LEFT);
        } else {
          sketch.labels().on(layer.name(), middle, y, Ink.TEXT);
        }
      }
      wall += layer.width() * box.width();
    }
    double thickness = stage.surface().sectionThickness();
    double scale = stage.filmScale("close-up", thickness, filmShare * box.width());
    double surface = wall + thickness * scale;
    double saturation = film.saturation();
    paint(
        new Layer(
            "", Material.STEAM, (box.right() - surface) / box.width(), saturation, saturation),
        surface);
    Labels labels = sketch.labels();
    labels.keepClear(Shapes.box(box.left(), height(0.58), box.right(), height(0.68)));
    if (film.condenses()) {
      paint(
          new Layer("", Material.WATER, (surface - wall) / box.width(), film.wall(), saturation),
          wall);
      sketch.dimension(wall, height(0.76), surface, height(0.76));
      labels.on(
          sketch.say("Smooth film\n{}", Measure.of(thickness, MICROMETRE)),
          (wall + surface) / 2,
          height(0.76) + 1.9 * sketch.em(),
          Ink.TEXT);
    }
    sketch.heatArrow(
        box.right() - 0.06 * box.width(),
        height(0.43),
        box.left() + 0.08 * box.width(),
        height(0.43),
        stage.fluxWidth());

    double face = wall;
    sketch
        .probed(FilmCharts.ACROSS)
        .ifPresent(at -> sketch.mark(Math.min(box.right(), face + at * scale), height(0.63)));
  }

  private void paint(Layer layer, double left) {
    double right = left + layer.width() * box.width();
    if (right > left) {
      Brush brush = sketch.brush();
      Points whole = Shapes.box(left, box.top(), right, box.bottom());
      if (layer.material() == Material.METAL && layer.coldFace() == film.wall()) {
        stage.cut(whole);
        return;
      }
      brush.fill(whole, layer.material());
      brush.along(
          Shapes.box(left, height(0.58), right, height(0.68)),
          left,
          0,
          right,
          0,
          share -> layer.coldFace() + share * (layer.warmFace() - layer.coldFace()));
    }
  }

  private double height(double share) {
    return box.top() + share * box.height();
  }
}
