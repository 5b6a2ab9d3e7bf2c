package steambench.drawing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import steambench.picture.Box;
import steambench.picture.Dash;
import steambench.picture.Figure;
import steambench.picture.Look;
import steambench.picture.Palette;
import steambench.picture.Points;

/**
 * What moves in a drawing. A flow's phase counts the things that have set out along it. Whoever
 * shows it keeps the phases, so that a change of speed makes nothing jump.
 */
@API(status = INTERNAL)
public final class Motion {
  private static final int MOST_ON_A_PATH = 40;
  private static final double DROP_SPACING = 3;
  private static final double GRAVITY = 26;

  private final Palette palette;
  private final double em;
  private final List<Flow> flows = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final List<Box> words;
  private final List<Box> insets;

  Motion(Look look, List<Flow> declared, List<Box> words, List<Box> insets) {
    palette = look.palette();
    em = look.em();
    this.words = words;
    this.insets = insets;
    for (Flow flow : declared) {
      if (flow.speed() > 0 && flow.path().size() > 1) {
        Track track = new Track(flow);
        if (track.length() > 1) {
          flows.add(flow);
          tracks.add(track);
        }
      }
    }
  }

  public List<Flow> flows() {
    return List.copyOf(flows);
  }

  /** The phases after so many seconds. Flows that had none start where a still shows them. */
  public double[] advanced(double[] phases, double seconds) {
    double[] next = new double[flows.size()];
    for (int i = 0; i < next.length; i++) {
      double start = flows.get(i).kind() == Flow.Kind.DROPS ? 0.5 * scatter(i) : scatter(i);
      next[i] = (i < phases.length ? phases[i] : start) + seconds * perSecond(i);
    }
    return next;
  }

  public List<Figure> still() {
    return at(advanced(new double[0], 0));
  }

  public List<Figure> at(double[] phases) {
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < flows.size(); i++) {
      switch (flows.get(i).kind()) {
        case DROPS -> drops(i, phases[i], figures);
        case STEAM -> puffs(i, phases[i], figures);
        case WATER, AIR -> streaks(i, phases[i], figures);
      }
    }
    return figures;
  }

  /** A number from 0 to 1 that looks random, and is the same for the same seed. */
  static double scatter(long seed) {
    long mixed = (seed + 1) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xbf58476d1ce4e5b9L;
    return (mixed >>> 40) / (double) (1 << 24);
  }

  private double spacing(int index) {
    Flow flow = flows.get(index);
    double usual =
        switch (flow.kind()) {
          case STEAM, AIR -> 5;
          case WATER -> 2.6;
          case DROPS -> DROP_SPACING;
        };
    return Math.max(
        flow.spacing() > 0 ? flow.spacing() : usual * em,
        tracks.get(index).length() / MOST_ON_A_PATH);
  }

  private double perSecond(int index) {
    return flows.get(index).speed() / spacing(index);
  }

  /** A puff gathers as it sets out, and melts away as it arrives. */
  private void puffs(int index, double phase, List<Figure> figures) {
    Track track = tracks.get(index);
    double size = flows.get(index).size();
    double radius = size > 0 ? size / 2 : 1.5 * em;
    double spacing = spacing(index);
    long serial = (long) phase;
    for (double at = phase % 1 * spacing; at < track.length(); at += spacing) {
      double whole = Math.min(1, Math.min(at, track.length() - at) / (1.6 * radius));
      whole *= palette == Palette.DARK ? clearance(track.at(at), radius) : 1;
      long seed = 97L * index + serial--;
      if (whole > 0.1 && !behindInset(track, at)) {
        Puff.add(track.at(at), radius * whole, seed, palette, figures);
      }
    }
  }

  /** Pale words cannot be read on a puff, so it melts away as it nears them. */
  private double clearance(Track.Spot spot, double radius) {
    double nearest = radius;
    for (Box box : words) {
      nearest = Math.min(nearest, box.distanceTo(spot.x(), spot.y()));
    }
    return nearest / radius;
  }

  private void streaks(int index, double phase, List<Figure> figures) {
    Flow flow = flows.get(index);
    Track track = tracks.get(index);
    double spacing = spacing(index);
    double length = Math.min(0.55 * spacing, (flow.kind() == Flow.Kind.WATER ? 1.2 : 2.6) * em);
    for (double head = phase % 1 * spacing; head < track.length() + length; head += spacing) {
      double from = Math.max(0, head - length);
      double to = Math.min(track.length(), head);
      if (to - from > 1
          && shows(track, from)
          && shows(track, to)
          && shows(track, (from + to) / 2)) {
        figures.add(streak(flow, track, from, to, (to - from) / length));
      }
    }
  }

  /** It swells from nothing as it enters the path, and thins to nothing as it leaves. */
  private Figure streak(Flow flow, Track track, double from, double to, double whole) {
    boolean air = flow.kind() == Flow.Kind.AIR;
    double half = whole * (flow.size() > 0 ? flow.size() : 0.17 * em) / 2;
    int steps = 4;
    Points one = new Points();
    Points other = new Points();
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      Track.Spot spot = track.at(from + share * (to - from));
      double thick = half * (air ? 0.7 * share : Math.sin(Math.PI * Math.pow(share, 1.5)));
      double back = air && step == steps ? -Math.min(5 * half, (to - from) / steps) : 0;
      spot.addTo(one, back, thick);
      spot.addTo(other, back, -thick);
      if (air && step == steps) {
        spot.addTo(one, back, 2.6 * half);
        spot.addTo(other, back, -2.6 * half);
        spot.addTo(one, 0, 0);
      }
    }
    int colour =
        air ? Palette.faded(Material.AIR.edge(palette), 0.9) : Palette.faded(0xffffff, 0.75);
    return new Figure.Outline(Shapes.between(one, other), 0, Dash.SOLID, colour);
  }

  private void drops(int index, double phase, List<Figure> figures) {
    Track track = tracks.get(index);
    double size = flows.get(index).size();
    double radius = size > 0 ? size / 2 : 0.24 * em;
    figures.add(drop(track.at(0), radius * Math.sqrt(0.15 + 0.85 * (phase % 1))));
    // Slow drips fall more slowly than they would, so that a still or a glance catches one.
    double seconds =
        Math.max(
            Math.sqrt(2 * track.length() / (GRAVITY * em)), Math.min(1, 0.5 / perSecond(index)));
    double inFlight = Math.max(1e-3, Math.min(MOST_ON_A_PATH, seconds * perSecond(index)));
    for (double age = phase % 1; age < inFlight; age++) {
      double share = age / inFlight;
      double fallen = (track.length() - 2 * radius) * share * (0.3 + 0.7 * share);
      if (fallen > 0 && shows(track, fallen)) {
        figures.add(drop(track.at(fallen), radius));
      }
    }
  }

  private Figure drop(Track.Spot tail, double radius) {
    Points points = new Points();
    tail.addTo(points, -0.3 * radius, 0);
    for (int degrees = -120; degrees <= 120; degrees += 30) {
      double angle = Math.toRadians(degrees);
      tail.addTo(points, radius * (1.5 + Math.cos(angle)), radius * Math.sin(angle));
    }
    return new Figure.Outline(points, 0, Dash.SOLID, Material.WATER.body(palette));
  }

  /** Nothing sharp passes through words, or through an inset that it did not start in. */
  private boolean shows(Track track, double distance) {
    Track.Spot spot = track.at(distance);
    for (Box box : words) {
      if (box.contains(spot.x(), spot.y())) {
        return false;
      }
    }
    return !behindInset(track, distance);
  }

  private boolean behindInset(Track track, double distance) {
    Track.Spot spot = track.at(distance);
    for (Box inset : insets) {
      if (inset.contains(spot.x(), spot.y())) {
        Track.Spot middle = track.at(track.length() / 2);
        Track.Spot start = track.at(0);
        return !inset.contains(middle.x(), middle.y())
            || !inset.grown(1).contains(start.x(), start.y());
      }
    }
    return false;
  }
}
