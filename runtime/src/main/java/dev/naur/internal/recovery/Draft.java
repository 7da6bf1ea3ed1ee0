package dev.naur.internal.recovery;

import dev.naur.Repair;
import dev.naur.internal.result.RepairImpl;
import dev.naur.internal.text.EditedSource;
import dev.naur.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** The user's text with some edits, whose offsets are the user's. It is immutable. */
final class Draft {
  final Source user;

  /** The edited text, not laid out. */
  final Source source;

  private final List<Edit> edits;

  /** Whether a token may hold an edit that is not made up, as a name may an inserted keyword. */
  private final boolean mayBeInToken;

  Draft(Source user) {
    this(user, List.of(), false);
  }

  private Draft(Source user, List<Edit> edits, boolean mayBeInToken) {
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
    this.mayBeInToken = mayBeInToken;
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
    return new Draft(user, all, mayBeInToken);
  }

  /** The same, in which a repair may be part of a token. */
  Draft doubtful() {
    return mayBeInToken ? this : new Draft(user, edits, true);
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

  /** False only if every action may see all of it. */
  boolean hasMadeUpText() {
    return mayBeInToken || edits.stream().anyMatch(Edit::isMadeUp);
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
