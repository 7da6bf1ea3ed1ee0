package dev.naur.internal.recovery;

import dev.naur.Repair;
import dev.naur.internal.result.RepairImpl;
import dev.naur.internal.text.EditedSource;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The user's text with some edits, whose offsets are the user's. It is immutable. */
final class Draft {
  final Source user;

  /** The edited text, not laid out. */
  final Source source;

  private final List<Edit> edits;

  Draft(Source user) {
    this(user, List.of());
  }

  private Draft(Source user, List<Edit> edits) {
    EditedSource.Builder builder = new EditedSource.Builder(user);
    for (Edit edit : edits) {
      if (edit.isMadeUp()) {
        builder.makeUp(edit.from(), edit.to(), edit.text());
      } else {
        builder.replace(edit.from(), edit.to(), edit.text());
      }
    }
    this.user = user;
    this.source = builder.build();
    this.edits = edits;
  }

  /** Whether edits are in order, and come after its own. */
  boolean admits(List<Edit> more) {
    int done = edited();
    for (Edit edit : more) {
      if (edit.from() < done || edit.to() < edit.from()) {
        return false;
      }
      done = edit.to();
    }
    return true;
  }

  /** Takes edits from {@link #edited} on. */
  Draft with(List<Edit> more) {
    List<Edit> all = new ArrayList<>(edits);
    all.addAll(more);
    return new Draft(user, all);
  }

  /** The same text, in which the edits with these indices count as made up. */
  Draft makingUp(BitSet indices) {
    List<Edit> all = new ArrayList<>(edits);
    indices.stream().forEach(i -> all.set(i, edits.get(i).madeUp()));
    return indices.isEmpty() ? this : new Draft(user, all);
  }

  int size() {
    return edits.size();
  }

  /** Where the last edit ends. */
  int edited() {
    return edits.isEmpty() ? 0 : edits.get(edits.size() - 1).to();
  }

  /** The offset in the edited text of one from {@link #edited} on. */
  int shifted(int offset) {
    return offset + source.text().length() - user.text().length();
  }

  boolean hasMadeUpText() {
    return edits.stream().anyMatch(Edit::isMadeUp);
  }

  /** The edits that an earlier draft lacks. Those that touch are one repair. */
  List<Repair> repairsSince(Draft earlier) {
    List<Repair> repairs = new ArrayList<>();
    for (int i = earlier.edits.size(); i < edits.size(); ) {
      int from = edits.get(i).from();
      int to = from;
      StringBuilder text = new StringBuilder();
      for (; i < edits.size() && edits.get(i).from() == to; i++) {
        text.append(edits.get(i).text());
        to = edits.get(i).to();
      }
      repairs.add(new RepairImpl(user.span(from, to), text.toString()));
    }
    return repairs;
  }
}
