package org.kilneda.ui.assist;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.kilneda.ui.Icons;

/**
 * Turns a language's completions into proposals. Eclipse asks again after each key that is typed,
 * so the candidates are kept for as long as the list is open, and only narrowed.
 */
final class ProposalComputer implements IContentAssistProcessor, ICompletionListener {
  private static final int MOST_PROPOSALS = 300;
  private static final Pattern GAP = Pattern.compile("(?<==\")\"|(?<=>)</");

  /** The candidates that can follow a text. */
  private record Known(String before, List<Candidate> candidates) {
    static final Known NOTHING = new Known("", List.of());
  }

  private final Language language;
  private volatile Known known = Known.NOTHING;

  ProposalComputer(Language language) {
    this.language = language;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    return language.complete(text, Math.min(offset, text.length())).stream()
        .flatMap(completion -> proposalsOf(completion, text.substring(0, completion.start())))
        .toArray(ICompletionProposal[]::new);
  }

  /**
   * Eclipse nearly always asks in the background. The UI thread must make do with what is known.
   */
  private List<Candidate> candidatesOf(Completion completion, String before) {
    if (Display.getCurrent() == null) {
      synchronized (this) {
        if (known == Known.NOTHING || !known.before().equals(before)) {
          known = new Known(before, completion.candidates().get().toList());
        }
      }
    }
    Known latest = known;
    return latest.before().equals(before) ? latest.candidates() : List.of();
  }

  private Stream<Proposal> proposalsOf(Completion completion, String before) {
    String typed = completion.typed().toLowerCase(Locale.ROOT);
    Map<Boolean, List<Candidate>> byStart =
        candidatesOf(completion, before).stream()
            .filter(one -> one.name().toLowerCase(Locale.ROOT).contains(typed))
            .collect(
                Collectors.partitioningBy(
                    one -> one.name().regionMatches(true, 0, typed, 0, typed.length())));
    int hidden = byStart.get(true).size() + byStart.get(false).size() - MOST_PROPOSALS;
    Stream<Proposal> shown =
        Stream.concat(byStart.get(true).stream(), byStart.get(false).stream())
            .limit(MOST_PROPOSALS)
            .map(one -> new Proposal(one, completion.start(), completion.end()));
    Candidate rest =
        new Candidate(hidden + " more; type to narrow the list", Icons.OPTIONS, "", name -> "");
    return Stream.concat(
        shown,
        Stream.of(new Proposal(rest, completion.end(), completion.end()))
            .filter(last -> hidden > 0));
  }

  private record Proposal(Candidate candidate, int start, int end) implements ICompletionProposal {
    private String insertion() {
      return candidate.spelling().apply(candidate.name());
    }

    @Override
    public void apply(IDocument document) {
      new CompletionProposal(insertion(), start, end - start, 0).apply(document);
    }

    /**
     * The caret goes into the first attribute or element that is still empty, or else to the end.
     */
    @Override
    public Point getSelection(IDocument document) {
      Matcher gap = GAP.matcher(insertion());
      return new Point(start + (gap.find() ? gap.start() : insertion().length()), 0);
    }

    @Override
    public String getAdditionalProposalInfo() {
      return candidate.help().isEmpty() ? null : WordHover.wrapped(candidate.help());
    }

    @Override
    public String getDisplayString() {
      return candidate.name();
    }

    @Override
    public Image getImage() {
      return candidate.icon().image();
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }

  /** The pins of a large design are too many to keep. */
  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    known = Known.NOTHING;
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    known = Known.NOTHING;
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
    // The candidates stay the same.
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
