package steambench.picture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PointsTest {
  private static final Points BENT = Points.of(0, 0, 4, 2, 10, 5, 20, 5);

  @Test
  void aLineIsTheSameWhenAPointSlidesAlongIt() {
    assertThat(Points.of(0, 0, 10, 5, 13, 5.1, 20, 5).runsWith(BENT)).isTrue();
    assertThat(Points.of(0, 0, 10, 5, 13, 5.5, 20, 5).runsWith(BENT)).isFalse();
    assertThat(Points.of(0, 0, 4, 2, 10, 5, 19, 5).runsWith(BENT)).isFalse();
    assertThat(Points.of(0, 0, 4, 2).lift().add(10, 5).add(20, 5).runsWith(BENT)).isFalse();
  }

  @Test
  void pointsAreShiftedOnlyIfAllMoveAlike() {
    assertThat(Points.of(3, 1, 7, 3, 13, 6, 23, 6).isShifted(BENT)).isTrue();
    assertThat(Points.of(3, 1, 7, 3, 13, 6, 23, 6.5).isShifted(BENT)).isFalse();
    assertThat(Points.of(0, 0, 4, 2).lift().add(20, 5).isShifted(BENT)).isFalse();
  }
}
