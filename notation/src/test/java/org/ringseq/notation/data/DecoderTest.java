package org.ringseq.notation.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DecoderTest {
  @Test
  void findsTheEncodingWithOrWithoutAMark() {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String text : List.of("größe\n1 2", "\uFEFF序\n1 2", "1")) {
        String decoded = Decoder.decode("f", text.getBytes(Charset.forName(name)));
        assertEquals(text.replace("\uFEFF", ""), decoded.replace("\uFEFF", ""), name);
      }
    }
    assertEquals("größe", Decoder.decode("f", "größe".getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void refusesWhatIsNoText() {
    Map.of(
            new byte[] {'P', 'K', 3, 4}, "workbook",
            new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "workbook",
            new byte[] {1, 0, 2}, "not text")
        .forEach(
            (bytes, cause) -> {
              Exception refusal =
                  assertThrows(IllegalArgumentException.class, () -> Decoder.decode("f", bytes));
              assertTrue(refusal.getMessage().contains(cause));
            });
  }
}
