package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a grammar with many ambiguities from filling the screen. It counts after the author's
 * comments have been obeyed, so each cause that is ignored makes room for the next.
 */
final class AmbiguityQuota {
  private static final int MOST = 10;

  private AmbiguityQuota() {}

  /** Past the first few, a confirmed ambiguity becomes a hint and a potential one is left out. */
  static List<Finding> applied(List<Finding> findings) {
    long confirmed = findings.stream().filter(finding -> finding.code() == Code.AMBIGUITY).count();
    List<Finding> shown = new ArrayList<>();
    int seen = 0;
    for (Finding finding : findings) {
      boolean isConfirmed = finding.code() == Code.AMBIGUITY;
      if (!isConfirmed && finding.code() != Code.POTENTIAL_AMBIGUITY) {
        shown.add(finding);
      } else if (++seen <= MOST) {
        shown.add(
            seen == MOST && confirmed > MOST
                ? finding.withDetail(
                    "Further ambiguities are hints; 'gramlens ambiguity --limit 100' lists more.")
                : finding);
      } else if (isConfirmed) {
        shown.add(finding.withSeverity(Severity.HINT));
      }
    }
    return shown;
  }
}
