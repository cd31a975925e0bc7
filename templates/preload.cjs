// Starts the driver before a user's script. The script's workers and child processes inherit the flag that
// loads this file, but not the variable, and so they run as they would without fndiff.
var driver = process.env.FNDIFF_DRIVER;
if (driver) {
  delete process.env.FNDIFF_DRIVER;
  require(driver);
}
