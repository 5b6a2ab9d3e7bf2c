package steambench.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import steambench.drawing.Shapes;
import steambench.units.UnitSystem;

class CoversTest {
  private static final int SIDE = 500;

  private static Figure box(double left, double top, double right, double bottom, int colour) {
    return new Figure.Outline(Shapes.box(left, top, right, bottom), 0, Dash.SOLID, colour);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 1.5})
  void lessIsPaintedAndEveryPixelIsTheSame(double scale) {
    List<Figure> whole =
        List.of(
            box(0, 0, SIDE, SIDE, 0xe0e8f0),
            new Figure.Disc(200, 200, 150, 0x40a040),
            box(30.5, 41.5, 330.5, 300.5, 0xc08020),
            box(150, 250, 520, 470, 0x2050a0),
            box(10, 10, 300, 490, Palette.faded(0xff0000, 0.5)));
    List<Figure> visible = Covers.visible(whole);
    assertThat(area(visible)).isLessThan(area(whole) - 120_000);
    assertThat(pixels(visible, scale)).isEqualTo(pixels(whole, scale));
  }

  private static double area(List<Figure> figures) {
    return figures.stream()
        .filter(Figure.Outline.class::isInstance)
        .map(figure -> Box.of(((Figure.Outline) figure).points()))
        .mapToDouble(box -> box.width() * box.height())
        .sum();
  }

  private static int[] pixels(List<Figure> figures, double scale) {
    Picture picture = new Look(SIDE, SIDE, 13, Palette.LIGHT, UnitSystem.SI).blank();
    figures.forEach(picture::add);
    int side = (int) (scale * SIDE);
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.scale(scale, scale);
    Painter.paint(picture, g);
    g.dispose();
    return image.getRGB(0, 0, side, side, null, 0, side);
  }
}
