package steambench.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Takes out of each plain box the large part that an opaque box in front of it hides. */
final class Covers {
  private static final double LEAST_AREA = 30_000;

  private Covers() {}

  /** Figures that look the same as these. */
  static List<Figure> visible(List<Figure> figures) {
    List<Figure> kept = new ArrayList<>(figures.size());
    List<Box> covers = new ArrayList<>();
    for (int i = figures.size() - 1; i >= 0; i--) {
      if (figures.get(i) instanceof Figure.Outline area
          && area.width() == 0
          && isLarge(Box.of(area.points()))
          && Slabs.isBox(area.points())) {
        Box box = Box.of(area.points());
        addVisible(box, area.colour(), covers, kept);
        if (Palette.opacity(area.colour()) == 1) {
          covers.add(Slabs.onGrid(box));
        }
      } else {
        kept.add(figures.get(i));
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  private static void addVisible(Box box, int colour, List<Box> covers, List<Figure> into) {
    for (Box cover : covers) {
      Box hidden =
          new Box(
              box.nearestX(cover.left()),
              box.nearestY(cover.top()),
              box.nearestX(cover.right()),
              box.nearestY(cover.bottom()));
      if (isLarge(hidden)) {
        for (Box rest : around(hidden, box)) {
          if (rest.width() > 0 && rest.height() > 0) {
            addVisible(rest, colour, covers, into);
          }
        }
        return;
      }
    }
    into.add(new Figure.Outline(Slabs.slab(box.left(), box.right(), box), 0, Dash.SOLID, colour));
  }

  private static List<Box> around(Box hole, Box box) {
    return List.of(
        new Box(box.left(), box.top(), box.right(), hole.top()),
        new Box(box.left(), hole.bottom(), box.right(), box.bottom()),
        new Box(box.left(), hole.top(), hole.left(), hole.bottom()),
        new Box(hole.right(), hole.top(), box.right(), hole.bottom()));
  }

  private static boolean isLarge(Box box) {
    return box.height() > 0 && box.width() * box.height() > LEAST_AREA;
  }
}
