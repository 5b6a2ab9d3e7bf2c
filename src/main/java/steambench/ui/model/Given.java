package steambench.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import steambench.lesson.InputException;
import steambench.lesson.Inputs;
import steambench.lesson.NumberParameter;
import steambench.lesson.OtherWay;
import steambench.lesson.Preset;
import steambench.lesson.Term;
import steambench.units.Phrase;
import steambench.units.QuantityReader;
import steambench.units.Unit;
import steambench.units.UnreadableException;

/**
 * One numeric input as it is stated: as itself, or {@linkplain OtherWay another way}. The field and
 * the slider both show it and set it through here.
 */
@API(status = INTERNAL)
public final class Given {
  private final LessonModel model;
  private final NumberParameter input;
  private final Reach reach = new Reach();
  private NumberParameter statedAs;
  private OptionalDouble stated = OptionalDouble.empty();
  private boolean waiting;

  Given(LessonModel model, NumberParameter input) {
    this.model = model;
    this.input = input;
    statedAs = input;
  }

  static boolean alike(double one, double other) {
    return Math.abs(one - other) <= 1e-7 * Math.max(Math.abs(one), Math.abs(other));
  }

  public NumberParameter input() {
    return input;
  }

  /** The input itself, and then the other ways to state it. */
  public List<NumberParameter> ways() {
    return Stream.concat(
            Stream.of(input),
            model.lesson().otherWays(input, model.inputs()).stream().map(OtherWay::given))
        .toList();
  }

  /** The one of {@link #ways} that is shown. */
  public NumberParameter way() {
    return otherWay(model.inputs()).map(OtherWay::given).orElse(input);
  }

  public void stateAs(NumberParameter way) {
    forget();
    statedAs = way;
    model.reject(input, null);
  }

  public Term term(NumberParameter way) {
    return model.lesson().parameters().contains(way)
        ? model.inputs().term(way)
        : new Term(way.label(), way.symbol(), way.help());
  }

  /** In SI, or NaN if the way that is shown has no value here. */
  public double value() {
    Inputs inputs = model.inputs();
    return isWaiting()
        ? stated.orElseThrow()
        : otherWay(inputs).map(way -> way.value().applyAsDouble(inputs)).orElse(inputs.get(input));
  }

  /** Whether its value, stated another way, must wait for other inputs to make room for it. */
  public boolean isWaiting() {
    return waiting && model.isRejected(input);
  }

  public NumberParameter.Range range() {
    return reach.holding(value(), way().slider(model.inputs()), model.problemCount());
  }

  public List<Preset> presets() {
    return model.lesson().presets(input, model.inputs());
  }

  /**
   * Reads a number, a value in the unit of another way, the name of a material or size, or “?” for
   * the unknown.
   */
  public void enter(String text) {
    model.settle();
    waiting = false;
    try {
      Optional<Preset> named = PresetNames.find(text, presets());
      if (text.strip().equals("?") && !model.workspace().projectingProperty().get()) {
        model.form().solveFor(input);
      } else if (named.isPresent()) {
        pick(named.get());
      } else {
        read(text);
      }
      model.form().entered(input);
    } catch (InputException e) {
      model.reject(input, asNamedHere(e.phrase()));
    }
  }

  /** A refusal begins with the input's general name, which its row may have replaced. */
  private Phrase asNamedHere(Phrase refusal) {
    String general = way().label() + " is ";
    String here = term(way()).label() + " is ";
    return units -> {
      String words = refusal.in(units);
      return words.startsWith(general) ? here + words.substring(general.length()) : words;
    };
  }

  private void read(String text) {
    NumberParameter shown = way();
    NumberParameter meant =
        Stream.concat(Stream.of(shown), ways().stream())
            .filter(way -> reads(text, way.unit().in(model.units())))
            .findFirst()
            .orElse(shown);
    double value = meant.read(text, meant.unit().in(model.units()));
    statedAs = meant;
    set(value);
  }

  /** Whether the text is a bare number, or a value of this unit's kind. */
  public static boolean reads(String text, Unit unit) {
    try {
      return !Double.isNaN(QuantityReader.read(text, unit));
    } catch (UnreadableException otherKind) {
      return false;
    }
  }

  public void pick(Preset preset) {
    forget();
    model.form().edit(preset.applyTo(model.inputs()), preset.values().keySet());
  }

  /** Moves to a round value at this share of the slider. */
  public void slide(double share) {
    NumberParameter.Range range = range();
    double value = Math.max(range.low(), Math.min(range.high(), range.at(share)));
    set(way().draggedAnywhere(model.inputs(), value, model.units()));
  }

  /** A step too small to change the rounded value grows until it does. */
  public void step(double share) {
    double value = value();
    NumberParameter.Range range = range();
    double from = range.share(value);
    for (double by = share; Math.abs(by) <= 1; by *= 1.5) {
      double next = way().tidied(range.at(Math.max(0, Math.min(1, from + by))), model.units());
      if ((next - value) * share > 0) {
        set(next);
        return;
      }
    }
  }

  public boolean canReset() {
    return model.isRejected(input) || model.inputs().get(input) != start();
  }

  /** Goes back to the value that the situation starts with. */
  public void reset() {
    model.settle();
    stated = OptionalDouble.empty();
    waiting = false;
    model.set(input, start());
  }

  private double start() {
    return model.form().situation().inputs().get(input);
  }

  private void set(double value) {
    Inputs inputs = model.inputs();
    Optional<OtherWay> way = otherWay(inputs);
    if (way.isEmpty()) {
      forget();
      model.set(input, value);
      return;
    }
    stated = OptionalDouble.of(value);
    Inputs changed = state(way.get(), inputs);
    if (!waiting) {
      model.form().edit(changed, Set.of(input));
    }
    if (!input.appliesTo(changed)) {
      forget();
    }
  }

  /** Keeps a value that was stated another way, through a change of other inputs. */
  Inputs restate(Inputs before, Inputs after) {
    OtherWay way = otherWay(after).orElse(null);
    if (way == null || stated.isEmpty() || !input.appliesTo(after)) {
      return after;
    }
    double value = stated.getAsDouble();
    boolean displaced =
        alike(way.value().applyAsDouble(before), value)
            && !alike(way.value().applyAsDouble(after), value);
    return displaced || isWaiting() ? state(way, after) : after;
  }

  private Inputs state(OtherWay way, Inputs inputs) {
    try {
      Inputs changed = way.setter().apply(inputs, stated.orElseThrow());
      waiting = false;
      model.reject(input, null);
      return changed;
    } catch (InputException e) {
      waiting = true;
      model.reject(input, e.phrase());
      return inputs;
    }
  }

  private Optional<OtherWay> otherWay(Inputs inputs) {
    return statedAs == input
        ? Optional.empty()
        : model.lesson().otherWays(input, inputs).stream()
            .filter(way -> way.given().key().equals(statedAs.key()))
            .findFirst();
  }

  void forget() {
    statedAs = input;
    stated = OptionalDouble.empty();
    waiting = false;
  }
}
