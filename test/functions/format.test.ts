import { refusal, testFormulas } from "../support/formula";

describe("the prefix", () => {
  testFormulas([
    ['=UNIT.FORMAT(0.00022,"H")', "220 µH"],
    ['=UNIT.FORMAT(999999.9,"Pa")', "1 MPa"],
    ['=UNIT.FORMAT(0.004,"MW")', "4 kW"],
    ['=UNIT.FORMAT(0.02,"N*m")', "20 mN·m"],
    ['=UNIT.FORMAT(2.5e17,"J")', "250e15 J"],
    ['=UNIT.FORMAT(3e6,"m^2")', "3 km²"],
    ['=UNIT.FORMAT(0.002,"m^3")', "0.002 m³"],
    ['=UNIT.FORMAT(0.25,"kg")', "250 g"],
    ['=UNIT.FORMAT(7850,"kg/m3")', "7850 kg/m³"],
    ['=UNIT.FORMAT(5.972e24,"kg")', "5.972e24 kg"],
    ['=UNIT.FORMAT(1200,"km/h")', "1200 km/h"],
    ['=UNIT.FORMAT(0.005,"t")', "0.005 t"],
    ['=UNIT.FORMAT(1500,"°F")', "1500 °F"],
    ['=UNIT.FORMAT(0.002,"dBm")', "0.002 dBm"],
    ['=UNIT.FORMAT(2e12,"ft")', "2e12 ft"],
    ['=UNIT.FORMAT(2048,"GiB")', "2 TiB"],
  ]);
  testFormulas([['=UNIT.FORMAT(2e9,"eV")', "2e9 eV"]], { constants: ["unit GeV = 3 kg"] });
});

describe("rounding", () => {
  testFormulas([
    ['=UNIT.FORMAT(-2.675,"V",3)', "-2.68 V"],
    ['=UNIT.FORMAT(0.285,"$",".2p")', "$0.29"],
    ['=UNIT.FORMAT(9.996,"A",3)', "10.0 A"],
    ['=UNIT.FORMAT(-0.00001,"m","p")', "0 m"],
    ['=UNIT.FORMAT(0.5,"m",".0p")', "1 m"],
    ['=UNIT.FORMAT("2.50 km",,"full")', "2.50 km"],
    ['=UNIT.FORMAT("2.50 km","mi","full")', "1.55342798059333 mi"],
  ]);
});

describe("types", () => {
  testFormulas([
    ['=UNIT.FORMAT(2200,"Ω","r")', "2.2k"],
    ['=UNIT.FORMAT(2.2,"km","eng")', "2.2e3 m"],
    ['=UNIT.FORMAT(2200,"m",".1pft")', "7217.8 ft"],
    ['=UNIT.FORMAT(1,"L","pfl oz")', "33.814 floz"],
    ['=UNIT.FORMAT(0.00012346,"m","g")', "0.00012346"],
    ['=UNIT.FORMAT(123456,"m","g")', "1.2346e+05"],
    ['=UNIT.FORMAT(2e-120,"m","#.1e")', "2.0e-120"],
    ['=UNIT.FORMAT(1500,"MB","b")', "1.397 GiB"],
    ['=UNIT.FORMAT(1023.999,"B","b")', "1 KiB"],
    ['=UNIT.FORMAT(1,"kohm","u")', "kΩ"],
    ['=UNIT.FORMAT(5,"V","^7")', "  5 V  "],
    ['=UNIT.FORMAT("d = 1500 m # the run",,"Q")', "d = 1.5 km"],
    ['=UNIT.FORMAT("d = 1500 m # the run",,"label ascii")', "d = 1.5 km -- the run"],
  ]);
});

describe("words", () => {
  testFormulas([
    ['=UNIT.FORMAT(2,"ft^2","words")', "2 square feet"],
    ['=UNIT.FORMAT(1,"J/(kg K)","words")', "1 joule per kilogram kelvin"],
    ['=UNIT.FORMAT(20,"°C","words")', "20 degrees Celsius"],
    ['=UNIT.FORMAT(2000,"Hz","words")', "2 kilohertz"],
    ['=UNIT.FORMAT(20,"°C·m²","ascii")', "20 degC*m^2"],
    ['=UNIT.FORMAT(4.7e-6,"F","latex")', String.raw`4.7\,\mathrm{\mu F}`],
    ['=UNIT.FORMAT(4.7e-6,"Ω","latex eng comma")', String.raw`4{,}7\times 10^{-6}\,\mathrm{\Omega}`],
    ['=UNIT.FORMAT(1200,"$","latex")', String.raw`\$1.2\mathrm{k}`],
    ['=UNIT.FORMAT(1234.5,"m",",p comma")', "1.234,5 m"],
    ['=UNIT.FORMAT(1.828799,"m","ftin")', "6 ft 0 in"],
    ['=UNIT.FORMAT(-1.81,"m",".0p ftin")', "-5 ft 11 in"],
    ['=UNIT.FORMAT(1.7975e308,"in",".3q ftin")', refusal("too great", "ftin")],
  ]);
});

describe("money and labels", () => {
  testFormulas([
    ['=UNIT.FORMAT(-1200,"$/h")', "-$1.2k/h"],
    ['=UNIT.FORMAT(0.002,"€")', "€0.002"],
    ['=UNIT.FORMAT(1200,"CHF")', "1.2 kCHF"],
    ['=UNIT.FORMAT("3e9 flops")', "3 Gflops"],
    ['=UNIT.FORMAT(3000,"Mflops")', "3000 Mflops"],
    ['=UNIT.FORMAT(3000,"flops","qW")', refusal('"flops" is no known unit')],
  ]);
});

describe("a value with an uncertainty", () => {
  testFormulas([
    ['=UNIT.FORMAT("0.012345 ± 0.000996 A")', "(12.3 ± 1.0) mA"],
    ['=UNIT.FORMAT("123456 ± 3400 in",,"concise")', "123500(3400) in"],
    ['=UNIT.FORMAT("1.602e-19 ± 1.2e-21 C")', "(160.2 ± 1.2)e-21 C"],
    ['=UNIT.FORMAT("20 ± 0.5 °C","°F")', "(68.00 ± 0.90) °F"],
    ['=UNIT.FORMAT("5 ± 0.1",,"ascii")', "5.00 +/- 0.10"],
    ['=UNIT.FORMAT("9.81044 ± 0.05284 m",,3)', "(9.81 ± 0.05) m"],
    ['=UNIT.FORMAT("9.81044 ± 0.005284 m",,2)', "(9.810 ± 0.005) m"],
  ]);
});

describe("ranges", () => {
  testFormulas([
    ['=UNIT.FORMAT({"R (ohm)";4700;_;"1 Mohm"})', [["R"], ["4.7 kΩ"], [""], ["1 MΩ"]]],
    ['=UNIT.FORMAT({"T (K)";300},"°C")', [["T"], ["26.85 °C"]]],
    ['=UNIT.FORMAT(1500,"m",{2,3})', [["1.5 km", "1.50 km"]]],
    ['=UNIT.FORMAT({"a = 2 m * 3";"1 m + 1 s"})', [["6 m"], [refusal("length", "time")]]],
  ]);
});

describe("text that could be a quantity or an expression", () => {
  testFormulas(
    [
      ['=UNIT.FORMAT("3 m")', "3 m"],
      ['=UNIT.FORMAT("3 N m")', "3 N·m"],
      ['=UNIT.FORMAT("3 m/s^2 * m")', "6 N"],
      ['=UNIT.FORMAT("m")', "2 kg"],
      ['=UNIT.FORMAT("_G")', "66.743e-12 m³/(kg·s²)"],
      ['=UNIT.BASE("3 m * m")', "6 kg·m"],
    ],
    { constants: ["m = 2 kg"] },
  );
});

describe("a format that cannot be used", () => {
  testFormulas([
    ['=UNIT.FORMAT(1,"m","wrods")', refusal('"words"')],
    ['=UNIT.FORMAT(1,"m","km")', refusal('"km"', '"qkm"')],
    ['=UNIT.FORMAT(1,"m","english")', refusal('"english"')],
    ['=UNIT.FORMAT(1,"m","qkg")', refusal("length", "mass")],
    ['=UNIT.FORMAT(1,"Hz","b")', refusal("bits and bytes")],
    ['=UNIT.FORMAT(1,"m",2.5)', refusal("whole number")],
    ['=UNIT.FORMAT(1,"m",".17q")', refusal("precision", "16")],
    ['=UNIT.FORMAT(1,"m","5000q")', refusal("width", "1000")],
    ["=UNIT.FORMAT(1500,3)", refusal("comes third")],
  ]);
});

describe("an uncertainty with a decimal comma settles its value's comma", () => {
  testFormulas([
    ['=UNIT.CONVERT(UNIT.FORMAT("9.81 ± 0.053 m",,"comma"),"m")', 9.81],
    ['=UNIT.EVAL("(9,810 ± 0,053) m","m")', 9.81],
    ['=UNIT.CONVERT("1,500 +/- 1,5 m","m")', 1.5],
    ['=UNIT.CONVERT("12,500 ± 1,200 m","m")', 12500],
    ['=UNIT.CONVERT("1,500 ± 0.5 m","m")', 1500],
  ]);
});
