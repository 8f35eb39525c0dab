import type { Department } from '../department';

export const ELECTRONICS: Department = {
  category: 'Electronics',
  shelves: [
    [
      [
        'Wireless Over-Ear Headphones, Noise Cancelling',
        'headset',
        'the noise cancelling {silences|blocks out} {the train|the office|engine hum}',
        'the headband {pinches|presses on my ears} after {an hour|a while}',
      ],
      [
        'Portable Bluetooth Speaker, Waterproof',
        'speaker',
        'the {bass|sound} is {rich|full} even at {low|high} volume',
        'the sound {distorts|crackles} at high volume',
      ],
      [
        'Compact TV Soundbar, 24 Inch',
        'soundbar',
        '{dialogue|speech} is much clearer than from the TV speakers',
        'the audio {lags behind the picture|cuts out over HDMI}',
      ],
      [
        'Bluetooth Audio Receiver for Home Stereo',
        'receiver',
        'it streams music to my old {stereo|amplifier} with no hiss',
        'the Bluetooth {pairing fails|signal cuts out} from across the room',
      ],
    ],
    [
      [
        'Slim Power Bank, 10,000 mAh',
        'power bank',
        'it charges my phone {twice|three times} on one charge',
        'the battery {drains by itself|takes all night to recharge}',
      ],
      [
        'Four-Port USB Wall Charger',
        'charger',
        'it charges {two phones and a tablet|all our devices} at full speed',
        'one of the USB ports {is loose|charges slowly}',
      ],
      [
        'Braided USB-C Cable, 6 ft',
        'cable',
        'the connector {clicks in firmly|is snug} and charging is fast',
        'the connector {frayed|came loose} at the phone end',
      ],
      [
        'Wireless Charging Pad, 15 Watt',
        'charging pad',
        'it charges {through my phone case|my phone overnight}',
        'the phone has to sit {dead center|just so} or it will not charge',
      ],
    ],
    [
      [
        'Dual-Band Wi-Fi Router',
        'router',
        'the wifi signal reaches {the garage|every room|upstairs}',
        'it needs a reboot {every few days|whenever we stream video}',
      ],
      [
        'Full HD Webcam with Microphone',
        'webcam',
        'the picture is {sharp|bright} on video calls',
        'the {autofocus hunts|microphone echoes} during calls',
      ],
      [
        'Quiet Wireless Keyboard',
        'keyboard',
        'the keys are {quiet|responsive} and typing feels natural',
        'it {misses|repeats} keystrokes when I type fast',
      ],
      [
        'Seven-in-One USB Hub with HDMI',
        'hub',
        'it runs my monitor and {two drives|card reader} from one port',
        'the monitor {flickers|goes black} when I plug in a drive',
      ],
    ],
  ],
  uses: [
    'I {bought|got|ordered} this {thing} to use with my {laptop|phone|tablet}',
    'I work from home and the {thing} is plugged in {all day|next to my computer}',
    'I {needed|wanted} a {thing} that works with {all my devices|both my phone and my laptop}',
    'this {thing} replaced an older model that {no longer powered on|my new laptop did not support}',
    'I compared the specs of several {devices|models} before choosing this {thing}',
  ],
  praises: [
    'setup took {two minutes|no time}, just plug it in',
    'it {connects|works} with my {phone|laptop|tablet} {right away|without any drivers}',
    'the {connection|power} is {stable|steady} {all day|with every device}',
    'the {thing} {stays cool|draws little power} even when it is on for hours',
    'the status LED is {handy|discreet} and the electronics seem well built',
  ],
  complaints: [
    'it stopped working {after a month|after a few weeks|and will not power on}',
    'it keeps disconnecting from my {phone|laptop|tablet}',
    'the {thing} gets {very warm|hot} when it is plugged in',
    'the blinking LED is {far too bright|distracting} at night',
    'tech support {never answered|only told me to reset the device}',
  ],
};
