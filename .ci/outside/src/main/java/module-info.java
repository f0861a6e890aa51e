module example {
  requires org.ringseq.recurrence;
}
