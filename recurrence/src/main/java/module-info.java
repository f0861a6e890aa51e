/** Linear recurrences and matrix powers over any ring. */
module org.ringseq.recurrence {
  requires transitive org.ringseq.api;
  requires transitive org.ringseq.poly;
  requires transitive org.ringseq.rings;
  requires com.google.common;

  exports org.ringseq.recurrence;
}
