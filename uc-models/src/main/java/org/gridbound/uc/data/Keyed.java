package org.gridbound.uc.data;

/** A part of a case that has a name. Parts refer to each other by position, not by this name. */
public interface Keyed {
  /** The key from the input, as text. It is unique among the parts of one kind. */
  String idx();
}
