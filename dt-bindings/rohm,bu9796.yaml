# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rohm,bu9796.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Rohm BU9796 LCD controller

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  A write-only I2C controller for glass of 20 SEG lines and four commons.

allOf:
  - $ref: segment-lcd.yaml#

properties:
  compatible:
    const: rohm,bu9796

  reg:
    const: 0x3e

  rohm,bias:
    description: 2 for 1/2 bias, 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3]
    default: 3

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

        segment-lcd@3e {
            compatible = "rohm,bu9796";
            reg = <0x3e>;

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
