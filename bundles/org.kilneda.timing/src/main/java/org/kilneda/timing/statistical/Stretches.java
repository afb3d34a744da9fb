package org.kilneda.timing.statistical;

import java.util.Arrays;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.VariationModel;

/**
 * The delay elements, merged into <em>stretches</em>: runs of elements in series that no connection
 * enters or leaves. A path that passes one element of a stretch passes all, so their local
 * variables add up to one, and nothing is lost.
 *
 * <p>A stretch describes how far its delay is from the nominal one: by a fixed shift, by a local
 * variable, and by a <em>term</em> for each site that it passes, with the delay that it has there.
 */
final class Stretches {
  static final int NONE = DelayElements.NONE;

  private final int[] ofElement;
  private final IntList parents = new IntList();
  private final IntList users = new IntList();
  private final float[] shiftNs;
  private final float[] localSigmaNs;
  private final float[] localSpanNs;
  private final int[] firstTerm;
  private final IntList termSites = new IntList();
  private final FloatList termNs = new FloatList();

  Stretches(DelayElements elements, VariationField field) {
    ofElement = new int[elements.count()];
    join(elements);
    shiftNs = new float[count()];
    localSigmaNs = new float[count()];
    localSpanNs = new float[count()];
    firstTerm = new int[count() + 1];
    VariationModel model = field.model();
    double[] sigmas = Arrays.stream(ElementKind.values()).mapToDouble(model::localSigma).toArray();
    double[] spans =
        Arrays.stream(ElementKind.values()).mapToDouble(kind -> localSpan(model, kind)).toArray();
    Rows members = Rows.groupBy(ofElement, count());
    for (int stretch = 0; stretch < count(); stretch++) {
      double variance = 0;
      for (int at = members.start(stretch); at < members.end(stretch); at++) {
        int element = members.item(at);
        ElementKind kind = elements.kind(element);
        double extraNs = elements.nominalNs(element) * field.slowdown(elements.tile(element));
        double ns = elements.nominalNs(element) + extraNs;
        shiftNs[stretch] += (float) extraNs;
        variance += ns * ns * sigmas[kind.ordinal()] * sigmas[kind.ordinal()];
        localSpanNs[stretch] += (float) (Math.abs(ns) * spans[kind.ordinal()]);
        if (ns != 0) {
          addTerm(stretch, field.siteOf(kind, elements.tile(element)), (float) ns);
        }
      }
      localSigmaNs[stretch] = (float) Math.sqrt(variance);
      firstTerm[stretch + 1] = termSites.size();
    }
  }

  private static double localSpan(VariationModel model, ElementKind kind) {
    return model.sources().stream()
        .mapToDouble(source -> Math.abs(source.sensitivity(kind)) * source.local())
        .sum();
  }

  private void join(DelayElements elements) {
    int[] children = new int[elements.count()];
    int[] nodes = new int[elements.count()];
    for (int element = 0; element < children.length; element++) {
      if (elements.parent(element) != NONE) {
        children[elements.parent(element)]++;
      }
    }
    for (int node = 0; node < elements.delays().graph().nodeCount(); node++) {
      if (elements.into(node) != NONE) {
        nodes[elements.into(node)]++;
      }
    }
    for (int element = 0; element < children.length; element++) {
      int parent = elements.parent(element);
      if (parent != NONE && children[parent] == 1 && nodes[parent] == 0) {
        ofElement[element] = ofElement[parent];
      } else {
        ofElement[element] = count();
        parents.add(of(parent));
        users.add(0);
      }
      users.set(ofElement[element], children[element] + nodes[element]);
    }
  }

  private void addTerm(int stretch, int site, float ns) {
    for (int term = termSites.size() - 1; term >= firstTerm[stretch]; term--) {
      if (termSites.get(term) == site) {
        termNs.set(term, termNs.get(term) + ns);
        return;
      }
    }
    termSites.add(site);
    termNs.add(ns);
  }

  int count() {
    return parents.size();
  }

  /** Returns the stretch that an element is in, or {@link DelayElements#NONE} for no element. */
  int of(int element) {
    return element == NONE ? NONE : ofElement[element];
  }

  int parent(int stretch) {
    return parents.get(stretch);
  }

  /** Returns whether more than one node or stretch follows a stretch. */
  boolean branches(int stretch) {
    return users.get(stretch) > 1;
  }

  float shiftNs(int stretch) {
    return shiftNs[stretch];
  }

  float localSigmaNs(int stretch) {
    return localSigmaNs[stretch];
  }

  /** Returns the change when every local variable is one sigma off in the same direction. */
  float localSpanNs(int stretch) {
    return localSpanNs[stretch];
  }

  int firstTerm(int stretch) {
    return firstTerm[stretch];
  }

  int endTerm(int stretch) {
    return firstTerm[stretch + 1];
  }

  int site(int term) {
    return termSites.get(term);
  }

  float termNs(int term) {
    return termNs.get(term);
  }
}
