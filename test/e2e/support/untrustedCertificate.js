// Loaded before `measurand excel`, so that a test makes its certificate without asking the system to trust it.
const { generateCertificates } = require("office-addin-dev-certs/lib/generate");

require("office-addin-dev-certs/lib/install").ensureCertificatesAreInstalled = () => generateCertificates();
