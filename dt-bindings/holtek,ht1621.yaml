# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht1621.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT162x LCD controllers

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  Segment LCD controllers with a serial interface of their own, a watchdog or
  time base on an open-drain pin, and a buzzer output. The interface is on GPIOs,
  or on an SPI controller with WR as its clock and DATA as its output.

properties:
  compatible:
    oneOf:
      - enum:
          - holtek,ht1620
          - holtek,ht1621
          - holtek,ht1622
          - holtek,ht16220
          - holtek,ht1623
          - holtek,ht1625
          - holtek,ht1626
          - holtek,ht1627
          - holtek,ht16270
      - items:
          - const: titanmec,tm1621
          - const: holtek,ht1621
      - items:
          - const: titanmec,tm1622
          - const: holtek,ht1622

  reg:
    maxItems: 1

  spi-max-frequency:
    minimum: 4000
    maximum: 300000

  cs-gpios:
    description:
      Active low, unless there is an inverting buffer. Several are as many chips
      that share the other lines and are one display, with at most 1024 bits of
      RAM. SEG numbers go on from chip to chip. IRQ and buzzer are the first's.
    minItems: 1
    maxItems: 4

  wr-gpios:
    description: Active low, unless there is an inverting buffer.
    maxItems: 1

  data-gpios:
    maxItems: 1

  rd-gpios:
    description: Active low. Lets RAM be read back.
    maxItems: 1

  irq-gpios:
    description: Active low, with a pull-up. Carries the watchdog or the time base.
    maxItems: 1

  holtek,irq-resets-system:
    description: IRQ is wired to the board's reset, so it cannot carry the time base.
    type: boolean

  timeout-sec:
    description: The watchdog's timeout.
    minimum: 1
    maximum: 4294967
    default: 30

  holtek,commons:
    description: How many commons the glass has.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4]
    default: 4

  holtek,bias:
    description: 2 for 1/2 bias, 3 for 1/3.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3]
    default: 3

  holtek,clock-source:
    description:
      The default is the RC oscillator where the chip has one. An HT1621 takes
      256 kHz as external, and an external 32 kHz as crystal.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [rc, crystal, external]

  clock-frequency:
    description: The highest WR rate. RD runs at half. Above 150 kHz needs 5 V.
    minimum: 4000
    maximum: 300000
    default: 150000

  holtek,refresh-ms:
    description:
      How often to send the chip everything again, as it may have lost its
      power unnoticed. 0 is never.
    default: 10000

  holtek,buzzer:
    description: A buzzer is fitted.
    type: boolean

  "#pwm-cells":
    description: The buzzer output is a PWM of 2 or 4 kHz.
    const: 3

  vdd-supply: true
  vlcd-supply: true

required:
  - compatible

allOf:
  - $ref: segment-lcd.yaml#

  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        cs-gpios: false
        wr-gpios: false
        data-gpios: false
        rd-gpios: false
        clock-frequency: false
    else:
      properties:
        spi-max-frequency: false
      required:
        - cs-gpios
        - wr-gpios
        - data-gpios

  - if:
      required:
        - holtek,buzzer
    then:
      properties:
        "#pwm-cells": false

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - holtek,ht1620
                - holtek,ht1621
    then:
      properties:
        holtek,commons: false
        holtek,bias: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1620
              - holtek,ht16220
              - holtek,ht16270
    then:
      properties:
        holtek,clock-source:
          const: crystal

  - if:
      properties:
        compatible:
          contains:
            enum:
              - holtek,ht1622
              - holtek,ht1627
    then:
      properties:
        holtek,clock-source:
          enum: [rc, external]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/seglcd.h>

    segment-lcd {
        compatible = "holtek,ht1621";
        cs-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        wr-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
        data-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        irq-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
        timeout-sec = <60>;
        holtek,buzzer;
        default-message = "--";
        retain-state-shutdown;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <SEGLCD_NONE>, <0 0>, <0 0>, <SEGLCD_NONE>,
                           <SEGLCD_NONE>, <SEGLCD_NONE>, <0 1>;
                dot-segments = <0 2>;
            };

            digit@1 {
                reg = <1>;
                segments = <1 0>, <1 1>, <1 2>, <1 3>, <2 0>, <2 1>, <2 2>;
                glyphs = <'7' 0x27>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@3,0 {
                reg = <3 0>, <3 1>, <3 2>;
                function = "battery";
            };
        };
    };
