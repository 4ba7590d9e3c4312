# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16c21.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT16C21 to HT16C24 LCD controllers

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  I2C controllers for glass of 20, 44, 56 or 72 SEG lines. The SEG of a pair is
  the number in the name of its pin.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht16c21
          - holtek,ht16c22
          - holtek,ht16c23
          - holtek,ht16c24
      - items:
          - const: vinka,vk2c21
          - const: holtek,ht16c21
      - items:
          - const: vinka,vk2c22
          - const: holtek,ht16c22
      - items:
          - const: vinka,vk2c23
          - const: holtek,ht16c23

  reg:
    description: 0x38, 0x3f, 0x3e and 0x3d, in the order of the chips.
    enum: [0x38, 0x3d, 0x3e, 0x3f]

  holtek,vlcd:
    description:
      What the board has on the pin that is both the last SEG and VLCD. It is
      "segment" for glass or nothing, "vdd" if it is tied to VDD or to a supply,
      and "resistor" if a resistor joins it to VDD. A packaged HT16C24 has a
      plain VLCD pin, which always needs a supply. There "segment" makes the
      contrast adjustable.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [segment, vdd, resistor]

  holtek,commons:
    description: With 8, the pins of SEG0 to SEG3 are COM4 to COM7.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8]
    default: 4

  holtek,bias:
    description: 3 for 1/3 bias, and so on.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 2
    maximum: 5
    default: 3

  refresh-ms:
    description:
      How often to send the chip everything again, as it may have lost its
      power unnoticed. 0 is never.
    default: 10000

  vdd-supply: true
  vlcd-supply: true

required:
  - compatible
  - reg
  - holtek,vlcd

allOf:
  - $ref: segment-lcd.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: holtek,ht16c22
    then:
      properties:
        holtek,commons:
          const: 4
        holtek,bias:
          enum: [2, 3]
    else:
      properties:
        holtek,bias:
          minimum: 3

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht16c21
              - holtek,ht16c23
    then:
      properties:
        holtek,bias:
          maximum: 4

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        segment-lcd@38 {
            compatible = "holtek,ht16c21";
            reg = <0x38>;
            holtek,vlcd = "segment";

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>;
                };
            };
        };
    };
