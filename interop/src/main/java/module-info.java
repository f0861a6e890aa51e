/** Adapters for Rings, JAS and Symja. A module that uses one requires that host itself. */
@SuppressWarnings("requires-automatic")
module org.ringseq.interop {
  requires transitive org.ringseq.recurrence;
  requires com.google.common;
  // No host declares a module, so each goes by its file's name.
  requires static rings;
  requires static jas;
  requires static matheclipse.core;

  exports org.ringseq.interop;
}
