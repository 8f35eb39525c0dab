import type { Department } from '../department';

export const APPAREL: Department = {
  category: 'Apparel',
  shelves: [
    [
      [
        'Packable Rain Jacket with Hood',
        'jacket',
        'it kept me dry {in a downpour|on a long wet hike}',
        'the zipper {snags|catches} on the lining',
      ],
      [
        'Half-Zip Fleece Pullover',
        'pullover',
        'the fleece is warm {without being bulky|enough for cold mornings}',
        'the fleece {pills|sheds lint} under the arms',
      ],
      [
        'Quilted Puffer Vest',
        'vest',
        'it layers well {under a coat|over a sweater}',
        'the filling {pokes through the seams|bunches up}',
      ],
      [
        'Merino Base Layer Top',
        'top',
        'the merino is {warm|breathable} and never itches',
        'the wool {wore thin|got holes} at the elbows',
      ],
    ],
    [
      [
        'Cotton Crew-Neck T-Shirt',
        'shirt',
        'the cotton is {thick|heavy} and the neck keeps its shape',
        'it shrank {a full size|two inches} in the dryer',
      ],
      [
        'Brushed Flannel Shirt',
        'flannel',
        'the plaid {looks sharp|goes well} with jeans',
        'the buttons {fell off|came loose} the first week',
      ],
      [
        'Everyday Zip Hoodie',
        'hoodie',
        'the {hood is roomy|pockets are deep} and the inside is cozy',
        'the cuffs {stretched out|went baggy}',
      ],
      [
        'Slim Oxford Dress Shirt',
        'shirt',
        'the collar stays crisp {without ironing|under a blazer}',
        'it wrinkles {as soon as I sit down|even after ironing}',
      ],
    ],
    [
      [
        'Jersey Wrap Dress with Pockets',
        'dress',
        'the wrap waist is {flattering|forgiving} and it has real pockets',
        'the neckline {gapes|is cut too low}',
      ],
      [
        'Cable-Knit Cardigan',
        'cardigan',
        'the knit is {chunky|cozy} and drapes nicely',
        'the yarn {snags on everything|is itchy}',
      ],
      [
        'Pleated Midi Skirt',
        'skirt',
        'the pleats {swing nicely|hold their shape} and the length is right',
        'the waistband {twists|digs in}',
      ],
      [
        'Linen Button-Front Blouse',
        'blouse',
        'the linen is {cool|airy} on summer days',
        'it is so sheer that I need a {camisole|layer} underneath',
      ],
    ],
  ],
  uses: [
    'I usually wear a {small|medium|large} and ordered the {thing} in my normal size',
    'I {bought|ordered} this {thing} to wear {to work|on vacation|on weekends}',
    'I am {tall|petite|between sizes}, so finding a {thing} that fits is never easy',
    'I {picked|chose} the {thing} in {navy|gray|olive|black} after checking the size chart',
    'I have worn {and washed the|this} {thing} {a dozen times|all season}',
  ],
  praises: [
    'it fits {true to size|just right|like it was tailored}',
    'the fabric is {soft|comfortable} {against the skin|enough to wear all day}',
    'it washes well {and the color has not faded|and keeps its shape}',
    'I get compliments whenever I wear {it|this {thing}}',
    'the {stitching is neat|seams are straight} and the cut is flattering',
  ],
  complaints: [
    'it runs small{, so order a size up| and feels tight|}',
    'the fabric {is thin|feels scratchy} {and looks cheap|and clings}',
    'the color faded {after one wash|in the laundry}',
    'a seam came apart {the second time I wore it|in the wash}',
    'the fit is {boxy|baggy} and nothing like it looks on the model',
  ],
};
