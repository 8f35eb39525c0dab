import { lines } from './lines';

/** Angry reviews of things that fail or disappoint, and endanger nobody. */
export const MERE_FAULTS = lines(`
  Burned out
  Junk, the element burnt out within a month.
  Two of the LEDs have burned out already.
  The pump burned itself out and the warranty had just ended.
  One earbud shorted out after a week.
  The cable has a short circuit somewhere and the sound crackles.
  Overheats
  It overheats and shuts itself off after five minutes.
  The router overheated and stopped working.
  All melted
  The lipstick had melted in the mail.
  The ice melts within an hour.
  The lid warped and melted in the dishwasher.
  The print melted off when I ironed it.
  Tastes burnt
  The beans are burnt and smell like an ashtray.
  The rice always burns at the bottom.
  The smoked salmon was bland and overpriced.
  These smoked almonds are stale.
  The box smelled of cigarette smoke.
  Burned again by a cheap brand.
  The soda exploded when I opened it.
  The diaper exploded and leaked gel overnight.
  It took an hour to blow up the pool.
  The fake stone top scratches easily.
  Horrible fake cherry flavour.
  The fake fur sheds everywhere.
  The plant looks so fake.
  It is fake suede and it shows.
  Smells fake and cheap.
  The buttons are fake, they are only painted on.
  I should have bought the name brand instead of this knock-off.
  A poor imitation of the original movie soundtrack.
  It is not real cheese, just powder.
  The story is not original at all.
  Their protection treats paying customers as if we pirated it.
  Not authentic tasting, far too sweet.
  The ice mold cracked.
  The soap sticks to the mold.
  It tastes like moldy socks.
  The cologne smells like rotten fruit.
  It has an odd, almost rancid aftertaste that I dislike.
  The finish is peeling and flakes off the outside.
  There was a hair in the packaging tape.
  So disgusting that I wanted to throw up.
  The smell makes me gag.
  I could barely choke it down.
  The colour looks like baby vomit.
  I am sick about wasting so much money.
  I was very sick during my pregnancy and these did not help.
  Who knows what toxic stuff is in there.
  I am shocked that a company this big sells such junk.
  Frankly shocked by the poor quality.
  The mug arrived shattered in a hundred pieces.
  The paint blisters and peels.
  The tire has a puncture already.
  The peaches were bruised.
  The stitches are crooked and loose.
  The dye was bleeding onto my other clothes.
  It crumbled in my hands as I unpacked it.
  The sunglasses keep sliding down my nose and fell off my face.
  My son pulled on it once and it ripped.
  My daughter cried when her doll's head fell off.
  The hat is too tight and hurts my head.
  The strap digs in and my neck hurts by evening.
  It tangled my hair and left it frizzy.
  The mask stuck to my face and was hard to rinse off.
  The food gets stuck in my teeth.
  I had to cut the sleeves to fit my arms.
  The bottle nipple collapsed every time my baby sucked.
  The glue got stuck on my hands.
  The shield is too big and covers her nose, so she spits it out.
  The sticker says hazardous material, so it cannot be returned.
  The browser marks the download as unsafe.
  It is dangerously easy to overspend.
  I worry that it could be a hazard some day.
  A baby could get hurt if you left him alone in any seat.
  The nurse at the hospital showed us how to use it.
  after about two weeks the little plastic tab on the side cracked and my son can now pull the whole cover off
  The rubber foot tore off and got stuck under the base, so now it wobbles whenever I lean on it.
  the seam on the bib ripped in the first wash and the snap fell off, my baby only wore it once
  the tent was up for one night before a pole cracked and the whole thing collapsed on my sleeping bag
  My kid lost interest in ten minutes because the marbles get stuck at every bend.
  The wood burning pen takes ages to warm up and barely marks the pine.
  I bought the incense for the scent but it burns down in five minutes and smells of nothing.
  The fog juice makes hardly any smoke, so our Halloween porch was a flop.
  The camping stove's flame goes out in the slightest breeze and dinner took an hour.
  my bike's rear shock started leaking oil on the second ride and the seller has gone quiet
  The compost bin is supposed to attract worms, and after a whole summer it has none.
  The cheese kit's mold culture never took, so I wasted a gallon of milk.
  The fake security camera fools nobody, since its light blinks blue.
  The nurse costume's blood splatter is printed on one side only.
  The pill organiser is hard to open for someone who has just had surgery.
  The travel bands did nothing and I was as sick on the ferry as ever.
  I wanted a gentle alarm and this one jolts the whole house awake.
  The thread is so weak that the stitches pop when my daughter bends her knees.
  The bubble wrap was missing, so naturally the picture frame shattered on the way.
  The stress ball exploded the first time I squeezed it and left flour on my keyboard.
  The fire truck's ladder snapped off before my son had even got it out of the box.
  The crayons melted in the car, which I suppose any crayon would.
  The allergy cover is so crinkly that I would rather put up with itchy eyes.
  The socks keep falling off my baby's feet.
  My kids threw it around for a day and then forgot it.
  The song it plays irritates my daughter as much as me.
  My son snapped the crayon box shut and the hinge gave out.
  The goggles leave marks on my face, like all goggles.
  The nail tips do not fit my fingers.
`);
