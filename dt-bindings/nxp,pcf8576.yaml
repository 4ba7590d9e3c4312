# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf8576.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF8576, PCF85176, PCF8562 and PCF8566 LCD controllers

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  Write-only I2C controllers for glass of one to four commons. The PCF8562 has
  32 SEG lines, the PCF8566 has 24, and the others have 40.

allOf:
  - $ref: segment-lcd.yaml#

properties:
  compatible:
    enum:
      - nxp,pcf8562
      - nxp,pcf8566
      - nxp,pcf8576
      - nxp,pcf85176

  reg:
    description: The PCF8566 has the last two.
    enum: [0x38, 0x39, 0x3e, 0x3f]

  nxp,bias:
    description: 2 for 1/2 bias, 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3]
    default: 3

  nxp,commons:
    description: How many the glass has; 1 for static glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 4

  nxp,subaddress:
    description: The levels of the pins A2 to A0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  refresh-ms:
    description:
      How often to send the chip everything again, as it may have lost its
      power unnoticed. 0 is never.
    default: 10000

  vdd-supply: true

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        segment-lcd@38 {
            compatible = "nxp,pcf85176";
            reg = <0x38>;
            nxp,commons = <2>;
            nxp,bias = <2>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 0>, <0 1>, <1 0>, <1 1>, <2 0>, <2 1>, <3 0>;
                };
            };
        };
    };
