package org.kilneda.formats.vpr;

import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Location;

/** Makes the device for a size that only a result file knows. */
@FunctionalInterface
public interface DeviceSource {
  /**
   * Returns a device of exactly this size, rim included.
   *
   * @param where the place that states the size
   * @throws org.kilneda.core.diagnostic.InputException if the architecture has no such device
   */
  Device at(int width, int height, Location where);
}
