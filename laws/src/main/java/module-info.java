/**
 * Property tests with which anyone checks their own ring. Open, since jqwik calls by reflection.
 */
@SuppressWarnings("NotJavadoc") // Error Prone misplaces the comment of an open module.
open module org.ringseq.laws {
  requires transitive org.ringseq.recurrence;
  requires transitive net.jqwik.api;
  requires com.google.common;
  // jqwik's classes carry these annotations, but its module does not say so.
  requires static org.apiguardian.api;

  exports org.ringseq.laws;
}
