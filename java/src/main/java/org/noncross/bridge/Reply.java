package org.noncross.bridge;

/** A message to the host, already in the layout that {@link Bridge} describes. */
record Reply(double[] message, String[] texts) {
  private static final int DONE = 0;
  private static final int RUNNING = 1;
  private static final int EVALUATE = 2;
  private static final int FAILED = 3;
  private static final String[] NO_TEXTS = {};

  static Reply done(double[]... arrays) {
    return new Reply(pack(DONE, arrays), NO_TEXTS);
  }

  static Reply running(double progress) {
    return new Reply(pack(RUNNING, new double[] {progress}), NO_TEXTS);
  }

  static Reply evaluate(int function, boolean lenient, double progress, double[]... arguments) {
    double[][] arrays = new double[arguments.length + 1][];
    arrays[0] = new double[] {function, lenient ? 1 : 0, progress};
    System.arraycopy(arguments, 0, arrays, 1, arguments.length);
    return new Reply(pack(EVALUATE, arrays), NO_TEXTS);
  }

  static Reply failed(String kind, String message) {
    return new Reply(pack(FAILED), NO_TEXTS).withTexts(kind, message);
  }

  Reply withTexts(String... newTexts) {
    message[1] = newTexts.length;
    return new Reply(message, newTexts);
  }

  /** The result if it is nothing but one number, or else NaN. */
  double loneNumber() {
    boolean lone = message[0] == DONE && texts.length == 0 && message[2] == 1 && message[3] == 1;
    return lone ? message[4] : Double.NaN;
  }

  private static double[] pack(int status, double[]... arrays) {
    int at = 3 + arrays.length;
    int size = at;
    for (double[] array : arrays) {
      size += array.length;
    }
    double[] message = new double[size];
    message[0] = status;
    message[2] = arrays.length;
    for (int k = 0; k < arrays.length; k++) {
      message[3 + k] = arrays[k].length;
      System.arraycopy(arrays[k], 0, message, at, arrays[k].length);
      at += arrays[k].length;
    }
    return message;
  }
}
