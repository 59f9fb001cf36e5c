function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function figure(value, digits = 2) {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

function duration(milliseconds) {
  if (milliseconds >= 1000) return `${figure(milliseconds / 1000)} s`;
  return milliseconds >= 0.1 ? `${figure(milliseconds)} ms` : `${figure(milliseconds * 1000)} µs`;
}

/** Prints the head of a Markdown table, and gives the function that prints each row as it is measured. */
function startTable(title, ...headers) {
  const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  printRow(...headers);
  console.log(`|${"---|".repeat(headers.length)}`);
  return printRow;
}

module.exports = { duration, figure, median, startTable };
