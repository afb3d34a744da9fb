package org.kilneda.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.InputException;

/** Opening files in every encoding and compression, and failing to. */
class InputFileTest {
  private static final String TEXT = ".model größe\n.end\n";

  @TempDir Path folder;

  @Test
  void digestIsThatOfTheUncompressedBytesWhateverTheName() throws IOException {
    Path file = Files.write(folder.resolve("no extension"), gzip("abc"));

    InputFile input = InputFile.open(file);

    assertThat(input.text()).isEqualTo("abc");
    assertThat(input.stream()).hasContent("abc");
    assertThat(input.source().name()).isEqualTo(file.toString());
    assertThat(input.source().sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "ISO-8859-1, false"
  })
  void findsTheEncoding(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset));

    assertThat(InputFile.of("f", bytes).text()).isEqualTo(TEXT);
  }

  @Test
  void aReplacementCharacterInValidUtf8IsNoSignOfLatin1() {
    String text = TEXT + (char) 0xfffd;

    assertThat(InputFile.ofText("f", text).text()).isEqualTo(text);
  }

  @Test
  void readsFilesShorterThanAByteOrderMark() {
    assertThat(InputFile.ofText("f", "").text()).isEmpty();
    assertThat(InputFile.ofText("f", "1").text()).isEqualTo("1");
  }

  @Test
  void namesAMissingFile() {
    Path file = folder.resolve("absent.blif");

    assertThatThrownBy(() -> InputFile.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": error: there is no such file");
  }

  @Test
  void refusesAFolder() {
    assertThatThrownBy(() -> InputFile.open(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void refusesAPathThroughAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("plain"), "");

    assertThatThrownBy(() -> InputFile.open(file.resolve("below")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void noticesEveryTruncationOfAnArchive() throws IOException {
    byte[] whole = gzip(TEXT);
    for (int length = 2; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> InputFile.of("f.gz", part)).hasMessageContaining("cut short");
    }
  }

  @Test
  void refusesAnArchiveThatGrowsBeyondAllMeasureButReadsALargeOne() throws IOException {
    byte[] mebibyte = new byte[1 << 20];
    assertThatThrownBy(() -> InputFile.of("f.gz", joined(mebibyte, 1500)))
        .hasMessageContaining("grows more than 200 times");

    SplittableRandom random = new SplittableRandom(1);
    IntStream.range(0, 20_000).forEach(at -> mebibyte[at] = (byte) random.nextInt());
    byte[] plain = InputFile.of("f.gz", joined(mebibyte, 65)).bytes();
    assertThat(Arrays.copyOfRange(plain, 64 << 20, plain.length)).isEqualTo(mebibyte);
  }

  /** Archives that follow each other are one archive. */
  private static byte[] joined(byte[] plain, int times) throws IOException {
    ByteArrayOutputStream one = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(one)) {
      out.write(plain);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i < times; i++) {
      one.writeTo(all);
    }
    return all.toByteArray();
  }

  @Test
  void noticesADamagedArchive() throws IOException {
    byte[] bytes = gzip(TEXT);
    bytes[bytes.length - 6] ^= 1;

    assertThatThrownBy(() -> InputFile.of("f.gz", bytes)).hasMessageContaining("damaged");
  }

  @Test
  void refusesToDecodeBinaryData() {
    InputFile zip = InputFile.of("f.zip", new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0});

    assertThatThrownBy(zip::text).hasMessageContaining("not a text file");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
