# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Segment LCD glass

maintainers:
  - seglcd maintainers <maintainers@seglcd.example>

description:
  Which pins light which segment of a glass, whatever drives it. A segment is a
  pair <SEG COM> of the controller's pin numbers. The pair <0xff 0xff>, which is
  SEGLCD_NONE in dt-bindings/seglcd.h, is a segment that the glass lacks. One
  digit may list a pair more than once, but two digits or icons cannot share one
  unless they are icons and all but one are symbols.

select: false

properties:
  backlight-gpios:
    maxItems: 1

  default-message:
    description: Shown from the probe on, with a line for each row.
    $ref: /schemas/types.yaml#/definitions/string

  label:
    description:
      The display's name for programs. Without it, a node that is called
      segment-lcd-NAME has that NAME.

  retain-state-shutdown:
    description:
      The glass keeps its last image through a shutdown or restart. Everything
      else, the backlight included, goes off.
    type: boolean

  display-row-chars:
    description: How many digits each row or field has. The default is one row.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 256
    items:
      minimum: 1
      maximum: 256

  digits:
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

      glyphs:
        description:
          As in a digit, for every digit that can show them. A digit's own come
          first.
        $ref: /schemas/types.yaml#/definitions/uint32-matrix
        minItems: 1
        maxItems: 128
        items:
          items:
            - minimum: 1
              maximum: 0xb0
            - maximum: 0xffff

    patternProperties:
      "^digit@[0-9a-f]{1,2}$":
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position from 0, left to right and row after row.
            items:
              - minimum: 0
                maximum: 255

          segments:
            description: |
              7 pairs: a b c d e f g.
              14 pairs: a b c d e f g1 g2 h i j k l m.
              16 pairs: a1 a2 b c d1 d2 e f g1 g2 h i j k l m.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 16
            items:
              minItems: 2
              maxItems: 2
              items:
                maximum: 255
            oneOf:
              - minItems: 7
                maxItems: 7
              - minItems: 14
                maxItems: 14
              - minItems: 16
                maxItems: 16

          glyphs:
            description:
              Pairs of a character, which is ASCII or 0xb0 for the degree sign,
              and its segments as bits in the order of the segments property.
              They come before the font.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 128
            items:
              items:
                - minimum: 1
                  maximum: 0xb0
                - maximum: 0xffff

        patternProperties:
          "^(dot|comma|colon)-segments$":
            description: A mark to the right of the digit.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 1
            maxItems: 8
            items:
              minItems: 2
              maxItems: 2
              items:
                maximum: 255

        required:
          - reg
          - segments

    required:
      - "#address-cells"
      - "#size-cells"

  leds:
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 2

      "#size-cells":
        const: 0

    patternProperties:
      # Icons with the same first pair are told apart by more of their pairs.
      "^led(@|-[a-z0-9-]+@)[0-9a-f]{1,2}(,[0-9a-f]{1,2})+$":
        $ref: /schemas/leds/common.yaml#
        additionalProperties: false

        properties:
          reg:
            description:
              The pair of an icon. Several make a bar graph, where brightness n
              shows the first n.
            minItems: 1
            maxItems: 255

          symbol:
            description:
              The pairs light together, and other icons may have them too. A
              pair shows while any of its icons does.
            type: boolean

          pointer:
            description:
              Brightness n shows the nth pair alone, as for a needle or the day
              of the week.
            type: boolean

          default-state:
            enum: ["on", "off"]

          color: true
          function: true
          function-enumerator: true
          label: true
          led-pattern: true
          linux,default-trigger: true
          status: true
          trigger-sources: true

        required:
          - reg

        not:
          required: [pointer, symbol]

    required:
      - "#address-cells"
      - "#size-cells"

additionalProperties: true
