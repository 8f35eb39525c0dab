import type { UrgentClass } from '../classes';
import { lines } from './lines';

/** Reports about clothes, cosmetics, tools, cars, pets and gardens. */
export const REPORTS_IN_MANY_TRADES: Record<UrgentClass, string[]> = {
  fire: lines(`
    The jump starter smoked as soon as the clamps were on.
    The seat warmer scorched the upholstery and filled the car with smoke.
    The headlight harness melted and the fuse box was smoking.
    The hedge trimmer's battery exploded on its charger.
  The clippers blew up after a month.
  The inverter shorted and there was a burnt smell.
  The lamp's base overheated until it melted.
  The sander smoked and quit.
    The pump explodes with a blue flash when you switch it on.
    The vape exploded in my pocket.
    Fuel dripped on the muffler and the mower was on fire in seconds.
    You will have a fire if you leave this heat lamp on, ours charred the coop.
    The nail lamp started to smoke during a manicure.
  `),
  shock: lines(`
    The welder shocks me through the grip.
    I touched the pond light and got a shock that numbed my arm.
    The drill gave me a shock through its housing.
  `),
  injury: lines(`
    The grinding disc flew apart and a piece cut my cheek.
    The jack slipped and crushed my hand.
    The pruner's spring shot out and hit me in the eye.
    The hammock tore and I landed on my back and hurt my spine.
    A metal tag inside the waistband cut my child's hip.
    The lash glue burned my eyelid.
    The crate's wire sliced my dog's paw.
    A broken spoke cut three of my son's toes.
    The roller pulled a clump of hair out of my daughter's head.
    The tin's rim is a sharp edge that can slice a child's hand open.
    The bat splintered and the sharp end scratched the boy.
  `),
  choking: lines(`
    The drawstring tightened round my toddler's throat.
    The ball is small enough to lodge in a dog's throat, and mine choked on it.
    The sequins drop off the dress and are a choking hazard.
    The puppy chewed off the rubber ear and swallowed it.
  My infant had bitten off a corner of the foam and had it in his mouth.
  The child ingested the gel that leaked from it.
    I found the loose peg in her mouth just in time.
  `),
  illness: lines(`
    The leggings made my thighs break out in an itchy rash.
    The foundation gave me a reaction and my face was swollen.
    My dog was vomiting for two days after he walked on the treated lawn.
    The sealant's fumes left me dizzy and short of breath.
    The sand made my child cough and wheeze.
  `),
  contamination: lines(`
    The face mask had mold under its lid.
    The potting soil was infested with larvae.
    The jacket came out of its bag with mold on the lining.
    Mold grows in the valve however often I clean it.
  The gloves smelled of mildew and had black spots.
    Mold collects under the gasket, where no brush reaches.
    There was a sliver of metal in the sausage.
    A wad of plastic was frozen into the sorbet.
  `),
  counterfeit: lines(`
    The dealer says that these spark plugs are counterfeit.
    This lipstick is a fake, the batch code does not exist.
    I think these are knockoffs.
  The jersey is not authentic, though it was sold as licensed.
  `),
};

/** Alarming words of the same trades, and of food and apps, where nobody came to harm. */
export const HARMLESS_IN_MANY_TRADES = lines(`
  The jeans have fake pockets.
  The pearls are obviously fake and the clasp is tinny.
  The turf is a fake shade of green.
  The tan comes out orange and fake.
  Nothing but fake cream and syrup.
  The app is full of fake profiles and bots.
  A boring knock-off of a better puzzle game.
  It feels like a dollar store imitation.
  The red bled all over my white shirts.
  The stitches ripped under the arm.
  The hem falls just below my knee.
  The sleeves cut into my arms a bit, order a size up.
  The waistband leaves marks on my belly.
  The ring fell off my finger because it runs large.
  The hat keeps falling off my head.
  The zipper broke the first time my daughter wore it.
  The wand snapped while my little girl was waving it.
  The shelf in my son's room cracked down the middle.
  My toddler tore the flap off within minutes.
  The kite broke before my kids had a turn.
  The puzzle was a hit with my grandson.
  My baby threw it across the room and it cracked.
  The cup tips over and soaks the tray.
  The planter toppled in the wind.
  The bracket has fallen off the fence twice.
  My thumb keeps hitting the power button.
  My wrist gets sore after an hour of sanding.
  The earpiece falls out of my ear when I jog.
  The polish chipped off my nails in a day.
  The mascara flakes off under my eyes.
  The palette was shattered when I opened the parcel.
  The straightener burnt my hair and left it dry.
  The cleanser does not get the marks off my face.
  The socket fractured at the first stubborn bolt.
  The bit burns the wood instead of cutting it.
  The grinder throws sparks, as it should.
  The blade is wrapped in paper, so mind your hands.
  The spark plug fouled after a hundred miles.
  The rear shocks are far too stiff.
  My truck still smokes and burns oil after this additive.
  The thermostat stuck and the engine overheated.
  The clear coat blistered in the sun.
  The fertilizer burned my tomatoes.
  The weeds choked the seedlings.
  The hose swelled and exploded at the tap.
  The spray did nothing and my roses are still infested.
  The mildew on the cucumbers carried on spreading.
  The bulbs never came up, perhaps they are rotten.
  The fire pit smokes too much with damp logs.
  The poison did not kill a single mouse.
  The cage is hard to clear of droppings.
  My dog ripped its head off in five minutes.
  The label was chewed off by the first evening.
  My cat turned her nose up at it.
  My spaniel had been vomiting for months before we found this diet.
  Our old tabby suffers from diarrhea, which is why we tried it.
  I have had migraines since I was a teenager.
  I get a rash from nickel, so I look for steel.
  Too much of any sugar alcohol can cause cramps.
  Grapes are toxic to dogs, as everyone knows.
  My horse was injured in the field and needed a soft boot.
  After my hip surgery I could not bend to use it.
  The app chokes whenever I upload a video.
  The update makes my phone overheat.
  The ads make me sick.
  It keeps throwing up a login screen.
  The insurance form has no box for an injury.
  The sorbet had melted and frozen again.
  The cookies were burnt around the edges.
  The dumplings had freezer burn.
  They have poisoned a good recipe with corn syrup.
  A fine tea contaminated with cheap perfume.
  I keep reading about contaminated spinach.
  Fingerprints contaminate the lens.
  What a shock, it broke.
  We were all shocked.
  The price gave me a jolt.
  You could injure yourself if you were careless with it.
  The tag carries the usual notice about choking and small parts.
`);
