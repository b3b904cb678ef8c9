package lcdbits.capture.vcd;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdbits.capture.Channel;
import lcdbits.text.Phrases;
import lcdbits.text.Quantities;
import lcdbits.text.UsageException;

/** The declarations of a VCD (IEEE 1364, section 18). Each bit of a vector becomes a channel. */
final class VcdHeader {
  private static final int DEEPEST_SCOPE = 256;
  private static final int MOST_NAME_CHARACTERS = 16 << 20;
  private static final Pattern RANGE = Pattern.compile("(.*)\\[(-?\\d{1,9}):(-?\\d{1,9})]");
  private static final Pattern RATE =
      Pattern.compile("(?:channels at|samplerate:) ([\\d.]+(?: ?[kMG]?Hz)?)");

  /** What an identifier code stands for: consecutive channels, the least significant bit first. */
  record Variable(int firstChannel, int width, boolean real) {}

  private final VcdWords words;
  private final Deque<String> scopes = new ArrayDeque<>();
  private final List<List<String>> paths = new ArrayList<>();
  private final List<String> leaves = new ArrayList<>();
  private int nameCharacters;
  final Map<String, Variable> variables = new HashMap<>();

  /** The picoseconds in a unit of time, or 0 if the file does not say. */
  double timescale;

  /** The sample rate that sigrok notes, or 0. */
  double rate;

  VcdHeader(VcdWords words) throws IOException {
    this.words = words;
    String word;
    do {
      word = words.require("the header, before $enddefinitions");
      if (word.equals("samplerate:")) {
        noteRate(word + " " + words.require("the header"));
      } else if (word.startsWith("$") && !word.equals("$end")) {
        declare(word, words.section(word));
      } else if (!variables.isEmpty() && word.startsWith("#")) {
        throw words.error("the changes begin before $enddefinitions");
      }
    } while (!word.equals("$enddefinitions"));
  }

  private void declare(String keyword, List<String> body) {
    switch (keyword) {
      case "$timescale" -> timescale(String.join("", body));
      case "$comment" -> noteRate(String.join(" ", body));
      case "$scope" -> {
        if (scopes.size() == DEEPEST_SCOPE) {
          throw words.error("scopes nest deeper than the limit of " + DEEPEST_SCOPE);
        }
        scopes.addLast(body.isEmpty() ? "" : body.get(body.size() - 1));
      }
      case "$upscope" -> scopes.pollLast();
      case "$var" -> variable(body);
      default -> {}
    }
  }

  private void timescale(String text) {
    String number = text.replaceFirst("[^\\d.].*", "");
    timescale =
        number.matches("\\d{1,9}(\\.\\d*)?")
            ? Double.parseDouble(number) * Quantities.timeUnit(text.substring(number.length()))
            : 0;
    if (!(timescale > 0 && timescale <= 1000.0 * Quantities.SECOND)) {
      throw words.error(Phrases.quote(text) + " is not a timescale such as 10ns");
    }
  }

  private void noteRate(String text) {
    Matcher found = RATE.matcher(text);
    if (found.find()) {
      try {
        rate = Quantities.frequency(found.group(1));
      } catch (UsageException onlyAComment) {
        rate = 0;
      }
    }
  }

  private void variable(List<String> body) {
    if (body.size() < 4 || !body.get(1).matches("\\d{1,9}")) {
      throw words.error("a $var needs a type, a width, a code and a name");
    }
    boolean real = body.get(0).contains("real");
    boolean bits = !real && !body.get(0).equals("string");
    int width = bits ? Math.max(1, Integer.parseInt(body.get(1))) : 1;
    Variable variable =
        variables.computeIfAbsent(body.get(2), code -> new Variable(paths.size(), width, real));
    if (variable.firstChannel() + (long) width > Channel.MOST_CHANNELS) {
      throw words.error("more than the limit of " + Channel.MOST_CHANNELS + " channels");
    }
    String name = String.join(" ", body.subList(3, body.size())).replace(" [", "[");
    Matcher range = RANGE.matcher(name);
    boolean ranged = range.matches();
    int lowest = ranged ? Integer.parseInt(range.group(3)) : 0;
    int step = ranged && Integer.parseInt(range.group(2)) < lowest ? -1 : 1;
    String scope = scopes.isEmpty() ? "" : String.join(".", scopes) + ".";
    for (int bit = 0; bit < Math.min(width, variable.width()); bit++) {
      String leaf =
          width == 1 && !ranged
              ? name
              : (ranged ? range.group(1) : name) + "[" + (lowest + step * bit) + "]";
      nameCharacters += scope.length() + leaf.length() + 16;
      if (nameCharacters > MOST_NAME_CHARACTERS) {
        throw words.error("the names of the signals pass the limit of 16 MB");
      } else if (variable.firstChannel() + bit == paths.size()) {
        paths.add(new ArrayList<>());
        leaves.add(leaf);
      }
      paths.get(variable.firstChannel() + bit).add(scope + leaf);
    }
  }

  /** Each channel goes by its own name or, where another has that too, by its path. */
  List<Channel> channels() {
    Map<String, Integer> uses = new HashMap<>();
    leaves.forEach(leaf -> uses.merge(leaf, 1, Integer::sum));
    List<Channel> channels = new ArrayList<>();
    BitSet reals = new BitSet();
    variables.values().forEach(variable -> reals.set(variable.firstChannel(), variable.real()));
    for (int i = 0; i < leaves.size(); i++) {
      boolean unique = uses.getOrDefault(leaves.get(i), 0) == 1;
      channels.add(
          new Channel(
              i, unique ? leaves.get(i) : paths.get(i).get(0), paths.get(i), !reals.get(i)));
    }
    return channels;
  }
}
