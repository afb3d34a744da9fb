package org.kilneda.formats.vpr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.capnproto.ReaderOptions;
import org.capnproto.SegmentBuilder;
import org.capnproto.SegmentReader;
import org.capnproto.Serialize;
import org.capnproto.StructBuilder;
import org.capnproto.StructFactory;
import org.capnproto.StructList;
import org.capnproto.StructReader;
import org.capnproto.StructSize;
import org.capnproto.Text;

/**
 * A struct of a Cap'n Proto message, whose fields are asked for by position, so that no classes
 * need be generated from a schema. A number's position counts in units of its own size.
 */
final class BinaryStruct extends StructReader {
  private static final int MAX_DEPTH = 16;
  private static final Factory FACTORY = new Factory();
  private static final StructList.Factory<StructBuilder, BinaryStruct> LIST =
      new StructList.Factory<>(FACTORY);

  private BinaryStruct(
      SegmentReader segment, int data, int pointers, int bits, short count, int depth) {
    super(segment, data, pointers, bits, count, depth);
  }

  /**
   * Returns the root of a message. Pointers that share their targets can make it seem at most twice
   * as large.
   */
  static BinaryStruct rootOf(byte[] message) throws IOException {
    return Serialize.read(
            ByteBuffer.wrap(message),
            new ReaderOptions(2L * message.length / Long.BYTES, MAX_DEPTH))
        .getRoot(FACTORY);
  }

  long longAt(int position) {
    return _getLongField(position);
  }

  int intAt(int position) {
    return _getIntField(position);
  }

  int enumAt(int position) {
    return Short.toUnsignedInt(_getShortField(position));
  }

  float floatAt(int position) {
    return _getFloatField(position);
  }

  boolean has(int pointer) {
    return !_pointerFieldIsNull(pointer);
  }

  String text(int pointer) {
    return _getPointerField(Text.factory, pointer).toString();
  }

  BinaryStruct struct(int pointer) {
    return _getPointerField(FACTORY, pointer);
  }

  Iterable<BinaryStruct> list(int pointer) {
    return has(pointer) ? _getPointerField(LIST, pointer) : List.of();
  }

  /** Makes readers only. */
  private static final class Factory extends StructFactory<StructBuilder, BinaryStruct> {
    @Override
    public BinaryStruct constructReader(
        SegmentReader segment, int data, int pointers, int bits, short count, int depth) {
      return new BinaryStruct(segment, data, pointers, bits, count, depth);
    }

    @Override
    public StructBuilder constructBuilder(
        SegmentBuilder segment, int data, int pointers, int bits, short count) {
      throw new UnsupportedOperationException();
    }

    @Override
    public StructSize structSize() {
      throw new UnsupportedOperationException();
    }

    @Override
    public BinaryStruct asReader(StructBuilder builder) {
      throw new UnsupportedOperationException();
    }
  }
}
