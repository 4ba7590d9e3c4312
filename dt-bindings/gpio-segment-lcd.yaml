# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/gpio-segment-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Segment LCD driven straight from GPIOs

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  Glass of 1/2 bias with no controller. With more than one common, each is tied
  to VDD and to ground by equal resistors. No line may have a pull. SEG and COM
  numbers are indexes into the lists of lines.

allOf:
  - $ref: segment-lcd.yaml#

properties:
  compatible:
    const: gpio-segment-lcd

  common-gpios:
    minItems: 1
    maxItems: 4

  segment-gpios:
    minItems: 1
    maxItems: 32

  divider-gpios:
    description:
      Feeds the resistors of the commons in place of VDD, and is active only
      while the glass is scanned.
    maxItems: 1

  frame-rate-hz:
    minimum: 25
    maximum: 250
    default: 60

  retain-state-shutdown: false

required:
  - compatible
  - common-gpios
  - segment-gpios

unevaluatedProperties: false

examples:
  - |
    segment-lcd {
        compatible = "gpio-segment-lcd";
        common-gpios = <&gpio 5 0>, <&gpio 6 0>, <&gpio 12 0>, <&gpio 13 0>;
        segment-gpios = <&gpio 22 0>, <&gpio 23 0>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>;
                dot-segments = <1 3>;
            };
        };
    };
