import { near, refusal, testFormulas } from "../support/formula";

describe("the built-in meter", () => {
  testFormulas([
    ['=DMM.ERROR(2,"V")', 0.002],
    ['=DMM.ERROR(-2,"V DC")', 0.002],
    ['=DMM.ERROR(2000,"mVdc")', 2],
    ['=DMM.ERROR({399,400},"mV")', [[0.3592, 0.72]]],
    ['=DMM.ERROR(0.5,"kV")', 0.00085],
    ['=DMM.ERROR({0.001,0.1,0.5,2,8},"A")', near([[1.4e-6, 1.4e-4, 0.0055, 0.024, 0.25]])],
    ['=DMM.ERROR({2;_;5000},"V")', [[0.002], [""], [refusal("5000 V", "top range", "1000 V")]]],
    ['=DMM.ERROR({2;2},{"V";"A"})', [[0.002], [0.024]]],
    ['=DMM.ERROR(2,"V AC")', refusal("AC", "accuracy")],
    ['=DMM.ERROR(2,"DCV")', 0.002],
    ['=DMM.ERROR(2,"V AC+DC")', refusal("AC", "accuracy")],
    ['=DMM.ERROR(2,"dBV")', refusal("level", "Convert")],
    ['=DMM.ERROR("2 VAC")', refusal("AC", "accuracy")],
    ['=DMM.ERROR(2,"kΩ")', refusal("resistance", "accuracy")],
    ["=DMM.ERROR(2)", refusal("no unit")],
  ]);
});

describe("the unit of a meter's error", () => {
  testFormulas([
    ['=DMM.ERROR("2000 mV")', "2 mV"],
    ['=DMM.ERROR("2000 mV","DC")', "2 mV"],
    ['=DMM.ERROR("2000 mV DC","V")', 0.002],
    ['=DMM.ERROR({"U (mV)";2000})', [["± U (mV)"], [2]]],
    ['=DMM.ERROR({"U (mV DC)";2000})', [["± U (mV)"], [2]]],
    ['=DMM.ERROR({"U (mV)";2000},"V")', [["± U (V)"], [0.002]]],
  ]);
});

describe("a meter of the user's", () => {
  testFormulas([
    ['=DMM.ERROR(100,"V AC",{"600 V","0.1 V",1,3;"60 V","10 mV",2,3})', 1.3],
    ['=DMM.ERROR(10,"V AC",{"600 V","0.1 V",1,3;"60 V","10 mV","2 %",3})', 0.23],
    ['=DMM.ERROR(10,"V",{60,0.01,2,3;_,_,_,_})', 0.23],
    ['=DMM.ERROR(4.7,"kΩ",{"Range (Ω)","Resolution (Ω)","Percent","Digits";6000,1,1,2})', 0.049],
    ['=DMM.ERROR(1,"A",{"2 V","1 mV",5,5;"2 A","1 mA",1,1})', 0.011],
    ['=DMM.ERROR("100 °C",,{"400 °C","0.1 °C",1,10})', "2 Δ°C"],
    ['=DMM.ERROR(1,"A",{"2 V","1 mV",1,1})', refusal("current", "no range")],
    ['=DMM.ERROR(1,"V",{"2 V","1 mV",1})', refusal("3 columns", "digits")],
    ['=DMM.ERROR(1,"V",{"2 V",1,1,1})', refusal("row 1", "resolution")],
    ['=DMM.ERROR(1,"V",{2,1,1,1;20,_,1,1})', refusal("row 2")],
  ]);
});
