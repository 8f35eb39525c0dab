import { lines } from './lines';

export const FIRE = lines(`
  The toaster caught fire on my counter this morning.
  Caught on fire!
  FIRE HAZARD
  This thing is a serious fire hazard and should be pulled from the shelves.
  Flames came out of the back of the dryer.
  It burst into flames ten minutes after I plugged it in.
  Smoke started pouring from the vents and I yanked the cord.
  It began to smoke on the third use.
  Started smoking
  Went up in smoke
  The charger got so hot that it melted into the outlet.
  The plug melted and left a black mark on the wall.
  Sparks flew out of the motor when I switched it on.
  It sparked and died.
  Sparks and smoke
  There was a loud pop, a flash and a smell of burning plastic.
  I smelled burning wires and found the base glowing red.
  A strong electrical burning smell fills the room whenever it runs.
  The battery swelled up and exploded while charging.
  The power bank blew up in my backpack.
  Nearly burned my house down.
  We almost had a house fire because of this heater.
  If I had not been home the whole place would have gone up in flames.
  I had to use the extinguisher on it.
  The fire department came and traced it to the dehumidifier.
  The heating pad scorched a hole through my sheets.
  My hair dryer shot sparks at my head.
  The straightener overheated and the casing started to melt.
  It keeps arcing inside, even with nothing but a mug of water in there.
  Blue arcs and crackling noises come from the side wall of the oven.
  After eight months it started sparking every time we use it.
  The replacement did the same thing, smoke and a horrible stench.
  Our second unit also caught fire.
  The cord was smoldering under the rug.
  The baby monitor's adapter was charred when I unplugged it.
  The bottle warmer filled the nursery with smoke.
  My son's remote control car started smoking while he was driving it.
  The batteries in the toy got red hot and melted the cover.
  The candle's whole surface ignited and the jar burst.
  The aquarium heater burned through its housing.
  The heated dog bed had a burn hole in it by morning.
  I woke to the smoke alarm and found the lamp on fire.
  The amp gave off a puff of smoke and smelled of fried electronics.
  It switched itself on in the night and ran until it was too hot to touch, which could start a fire.
  The iron does not shut off, a real fire risk.
  I was warming some soup when I saw flames behind the glass.
  While making coffee I noticed smoke rising from underneath.
  There are scorch marks on the cabinet above it.
  The circuit board was burnt black and the kitchen stank for days.
  It shorted out with a bang and a shower of sparks.
  Do not buy, mine set my desk on fire.
  Worked fine for a year, then one day it just lit up in flames.
  I did not even have it on high and it started to smoke.
  It wasn't running at the time and still caught fire.
  I can't believe this blender actually caught fire.
  Support did not care that their product started a fire in my home.
  The technician said the wiring had melted and we were lucky there was no fire.
  Like other reviewers, I had mine spark and smoke.
  I liked it until the day it began throwing sparks.
  The pajamas went up like a torch when they brushed a candle, they are highly flammable.
  The cable frayed and burned a mark into my couch.
  The scooter exploded in the garage.
  The inside wall has a burned spot where the paint blistered and flamed.
  It made a buzzing sound, then smelled like something was burning.
  Dangerous, it overheats and smokes.
  Gas leaked from the valve and flared up in my face.
  The grill's hose caught alight.
  The unit smoked up the entire apartment and tripped the breaker.
  Burning smell after two weeks
  Exploded on first use
  It is going to burn someone's house down.
  A small fire broke out inside the machine.
  nice colour and easy to clean but the cord caught fire so one star
  It smells burnt whenever I run it.
  Smelled like it was burning
  The vacuum blew up with a bang while I was holding it.
  The adapter blew up in the socket.
  We have had two of these fans and both ended in a fire.
  The night light's socket was scorched and half melted.
  It gives off an odor of hot wiring and burnt insulation.
  My favourite kettle ever, until it sparked at the base.
  The styling brush was great for curls right up to the morning it blew up in my hand.
  my neighbour knocked to say the string lights on our porch were smoking and sure enough the timer box was black
  Halfway through hemming a curtain the sewing machine's pedal gave off a burning smell and a wisp of smoke.
  The e-bike rides beautifully, which hardly matters now that its battery has tried catching fire in the hallway.
  our office shredder blew up with a flash that tripped the whole floor
  I lifted the laptop off the cooling pad and saw that the USB lead had melted and burnt the desk.
  The treadmill smells like burning after a mile and the deck is too hot to stand on.
  Grandma's lift chair smoked from underneath while she was sitting in it.
  The drone landed, hissed and exploded on the lawn.
  the wax warmer looked so pretty on the shelf that I never guessed it would start a fire
`);

export const SHOCK = lines(`
  I got an electric shock when I touched the metal casing.
  It shocked me!
  The kettle gave my wife a nasty shock.
  Shock hazard
  I get zapped every time I plug it in.
  These earbuds send little electric shocks into my ears.
  I was nearly electrocuted by this lamp.
  The housing is live, I measured mains voltage on it.
  I felt a current run up my arm when I held the handle.
  The cord split and left bare live wires exposed.
  Exposed wires right where a child can grab them.
  My toddler got shocked by the night light.
  The charger came apart in the socket and gave me a jolt.
  Touching the door gives a painful electrical tingle.
  The microphone shocked my lips during rehearsal.
  Water leaks into the base and I got a shock from the switch.
  The heated blanket zapped my leg in the night.
  My cat was shocked by the water fountain.
  The trimmer gave me an electrical shock in the bathroom.
  It is not grounded and shocks anyone who touches it.
  Risk of electrocution, the prongs pull out and stay in the outlet.
  My husband received a strong shock while changing the filter.
  Got shocked twice, returning it.
  The aquarium pump leaks electricity into the water and I felt the shock.
  The toy's charging cable shocked my son's hand.
`);
