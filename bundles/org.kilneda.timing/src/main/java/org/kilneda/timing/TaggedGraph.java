package org.kilneda.timing;

import java.util.Arrays;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * A part of a {@link TimingGraph}, unfolded so that paths which must be told apart stay apart. A
 * <em>vertex</em> is a node with a tag, and an <em>edge</em> is a copy of an arc. Vertices are in
 * topological order, and edges are sorted by the vertex that they enter.
 */
public final class TaggedGraph {
  /** Stands for no vertex. */
  public static final int NONE = -1;

  private final int[] nodes;
  private final int[] tags;
  private final int[] lastAtNode;
  private final int[] previousAtNode;
  private final int[] sources;
  private final int[] targets;
  private final int[] arcs;
  private final int[] firstEdgeInto;

  private TaggedGraph(Builder built) {
    nodes = built.nodes.toArray();
    tags = built.tags.toArray();
    lastAtNode = built.lastAtNode;
    previousAtNode = built.previousAtNode.toArray();
    Rows byTarget = Rows.groupBy(built.targets.toArray(), nodes.length);
    sources = new int[built.targets.size()];
    targets = new int[sources.length];
    arcs = new int[sources.length];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = built.sources.get(byTarget.item(edge));
      targets[edge] = built.targets.get(byTarget.item(edge));
      arcs[edge] = built.arcs.get(byTarget.item(edge));
    }
    firstEdgeInto = new int[nodes.length + 1];
    Arrays.setAll(firstEdgeInto, byTarget::start);
  }

  public int vertexCount() {
    return nodes.length;
  }

  public int nodeOf(int vertex) {
    return nodes[vertex];
  }

  int tagOf(int vertex) {
    return tags[vertex];
  }

  /** Returns the last vertex of a node, from which {@link #previous} leads to the others. */
  int lastAt(int node) {
    return lastAtNode[node];
  }

  int previous(int vertex) {
    return previousAtNode[vertex];
  }

  public int edgeCount() {
    return arcs.length;
  }

  public int from(int edge) {
    return sources[edge];
  }

  public int to(int edge) {
    return targets[edge];
  }

  public int arcOf(int edge) {
    return arcs[edge];
  }

  public int firstEdgeInto(int vertex) {
    return firstEdgeInto[vertex];
  }

  public int endEdgeInto(int vertex) {
    return firstEdgeInto[vertex + 1];
  }

  /** Marks every vertex that leads to a marked one. */
  void spreadBackward(boolean[] marked) {
    for (int edge = arcs.length - 1; edge >= 0; edge--) {
      marked[sources[edge]] |= marked[targets[edge]];
    }
  }

  /** Collects vertices, which must come in topological order, and edges in any. */
  static final class Builder {
    private final IntList nodes;
    private final IntList tags;
    private final int[] lastAtNode;
    private final IntList previousAtNode;
    private final IntList sources;
    private final IntList targets;
    private final IntList arcs;

    /** Takes the number of nodes, and a guess at those of the vertices and the edges. */
    Builder(int nodeCount, int vertices, int edges) {
      lastAtNode = new int[nodeCount];
      Arrays.fill(lastAtNode, NONE);
      nodes = new IntList(vertices);
      tags = new IntList(vertices);
      previousAtNode = new IntList(vertices);
      sources = new IntList(edges);
      targets = new IntList(edges);
      arcs = new IntList(edges);
    }

    /** Returns the vertex of a node and a tag, adding it if it is new. A node of -1 always is. */
    int vertex(int node, int tag) {
      int last = node < 0 ? NONE : lastAtNode[node];
      for (int known = last; known != NONE; known = previous(known)) {
        if (tags.get(known) == tag) {
          return known;
        }
      }
      if (node >= 0) {
        lastAtNode[node] = nodes.size();
      }
      nodes.add(node);
      tags.add(tag);
      previousAtNode.add(last);
      return nodes.size() - 1;
    }

    void addEdge(int from, int to, int arc) {
      sources.add(from);
      targets.add(to);
      arcs.add(arc);
    }

    int edgeCount() {
      return arcs.size();
    }

    int tagOf(int vertex) {
      return tags.get(vertex);
    }

    int lastAt(int node) {
      return lastAtNode[node];
    }

    int previous(int vertex) {
      return previousAtNode.get(vertex);
    }

    TaggedGraph build() {
      return new TaggedGraph(this);
    }
  }
}
