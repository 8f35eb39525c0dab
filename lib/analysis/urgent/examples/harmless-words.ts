import { lines } from './lines';

/** Alarming words in their everyday senses. */
export const HARMLESS_WORDS = lines(`
  It has a lovely smoky flavour.
  The jerky tastes too much of liquid smoke.
  Great for smoking ribs and brisket.
  It got the cigarette smoke out of my car.
  I quit smoking last year and these mints help.
  The smoke detector was easy to mount.
  The case fits my Fire tablet perfectly.
  The app keeps crashing on the Fire, useless.
  I cannot get my fire stick to connect.
  We roast marshmallows over the fire with these.
  It lights the fire on the first try.
  The flame is easy to adjust.
  The fake flames look cheap.
  The lighter will not spark any more.
  The candle burns unevenly and has no scent.
  The bulb burned out after a week.
  The motor burned out in three months and they would not replace it.
  The display burnt out so I can't see the time.
  It burns the toast on one side and leaves the other pale.
  The popcorn setting always burns the popcorn.
  This coffee tastes burnt and bitter.
  Food sticks and scorches on this pan.
  It burns through batteries.
  I burned four hundred calories on it.
  This sauce sets your mouth on fire, delicious.
  The salsa has a slow burn.
  The chocolate arrived melted into one lump.
  It melts butter in seconds.
  The balm melts into the skin.
  My laptop overheats and slows down when I run it.
  The phone gets warm and overheats during games.
  My potato exploded because I cooked it too long.
  The bottle exploded in the box and soaked everything.
  The bag burst in shipping, crumbs exploded everywhere.
  The speaker blew up when I pushed the volume, now it only buzzes.
  The knife cuts tomatoes like butter.
  I cut the tag off and washed it.
  The sound cuts out in my left ear.
  I cut my own hair with these clippers.
  The shirt is cut too small in the arms.
  It cut my cleaning time in half.
  I had to cut the foam to make it fit.
  The stitches came undone after one wash.
  The colour bleeds in the laundry.
  The lipstick bleeds and feathers.
  The ink bleeds through the page.
  Sound bleeds out of these headphones.
  The screen arrived scratched.
  My cat scratches the post all day.
  The box was crushed and the apples were bruised.
  The vase arrived shattered.
  The pills come in a blister pack.
  Add a pinch of salt.
  The picture is sharp and bright.
  The headband pinches a little after a few hours.
  These shoes hurt my feet until they are broken in.
  The earbuds hurt my ears after a while.
  My hand hurts from turning the stiff knob.
  It stings for a second and then feels cool.
  It fell off the wall because the glue is weak.
  My baby fell asleep in it right away.
  The pacifier keeps falling out of his mouth.
  My daughter loves to put the giraffe's legs in her mouth.
  It is the same kind that they gave us at the hospital.
  I packed it in my hospital bag.
  I work in an emergency room and wear these all shift.
  The tablets are large and hard to swallow.
  She gags on any pacifier and spits this one out too.
  The taste made me gag.
  I bought it as a gag gift.
  The mower starts without the choke.
  The shock mount keeps the microphone steady.
  The case absorbs shocks well.
  The shocks on this stroller smooth out bumps.
  The bug zapper zaps mosquitoes all night.
  The training collar has beep, vibrate and shock modes.
  I get a bit of static shock from the fleece.
  The silicone mold releases the cakes easily.
  The foam molds to your ear.
  There is a rough seam from the plastic mold.
  The spray keeps bugs away.
  The kids love the gummy worms.
  My dog is spoiled rotten.
  The lashes look fake.
  It has a fake, chemical sweetness.
  The fake leather feels cheap.
  The five star reviews must be fake.
  It is a decent knockoff of the expensive brand for half the price.
  I knew it was a replica when I ordered it.
  The recipe is not authentic Thai food.
  The imitation vanilla is fine for baking.
  The cat knocks off the lid.
  It monitors my blood pressure accurately.
  Blood orange is my favourite.
  The rash guard fits well.
  The costume came with fake blood and scars.
  The door latch broke and the repair costs more than a new one.
  It died after thirteen months.
  It blew a fuse and never worked again.
  The pan smokes a little if the oil gets too hot, as any pan does.
  There was a slight burning smell on first use, which the manual says is normal.
  The fan clears smoke from the stove quickly.
  The vent is too weak to pull the smoke out when I fry.
  I burned my dinner because the timer is too quiet.
  It smells like vomit.
  The scent is sickly sweet, almost nauseating.
  My child is allergic to dairy so we buy these.
  I have allergies and wish they listed the ingredients online.
  I was sick last week and only just opened the box.
  I wound the cord around the base.
  The flat wound strings sound dull.
  The neck of the guitar has sharp fret ends.
  The blades are very sharp, so be careful.
  The cord is too short to go around my neck.
  The tuner is slow to show a reaction.
  The tire went flat from a puncture.
  The lid has an arc shape that does not fit my pot.
  I dropped it and it hit the floor and cracked.
  My toddler hits the buttons with his hand and nothing happens.
  The sticker got stuck to my fingers.
  My son broke the arm off the figure on the first day.
  I was shocked at how small it is.
  Shocked that it broke so soon.
  Imagine my shock when the bill came.
  I was shocked to find that support is only by email.
  Sticker shock
  I got burned by this seller once, never again.
  Don't get burned like I did.
  I am sick of replacing these every year.
  It makes me sick to think what I paid.
  These beats are sick.
  This album is fire.
  Whoever designed this should be fired.
  I fired it up and it worked right away.
  I want to set this printer on fire.
  A hundred dollars up in smoke.
  Their promises are smoke and mirrors.
  It smokes the competition.
  It sparked my daughter's interest in science.
  The flavour explodes in your mouth.
  My phone blew up with messages.
  To add insult to injury, I paid the return postage.
  It wouldn't hurt to include a manual.
  The price hurts.
  Setting it up is a pain in the neck.
  This company is bleeding its customers dry.
  The music made my ears bleed.
  It makes my blood boil.
  I nearly choked when I saw the price.
  I could strangle whoever wrote the instructions.
  Don't make a rash decision.
  The customer service is rotten.
  What bugs me is the beeping.
  This one breaks the mold.
  The fee is hard to swallow.
  I was ready to throw up my hands.
  I would rather poke myself in the eye than call them again.
  I was banging my head against the wall for hours.
  A toxic company with a dangerous attitude to customers.
  These cookies are dangerous, I ate the whole box.
  The update is full of bugs.
  My computer got infected in spite of this antivirus.
  It failed to remove the worm and the infection spread.
  The program chokes on large files.
  I could not burn the project to a disc.
  The installer threw up an error.
  It showed fake warnings to make me upgrade.
  The release crashed and burned.
  The camera movement in the game gives me motion sickness.
  Enemies catch fire and explode when you shoot them.
  Your character bleeds to death if he is injured.
  The heroine loses her family in a house fire.
  In the first chapter the detective is stabbed and left bleeding.
  The victim was poisoned and the killer strangled the witness.
  The film opens with a plane exploding in flames.
  The author describes her son's illness and months in the hospital.
  A wounded soldier returns home with scars.
  Sparks fly between the two main characters.
  The ending left me choked up.
  The plot is about a ring of counterfeit art dealers.
  The acting felt fake and the dialogue made me want to vomit.
  The book explains how to treat burns, cuts and choking.
  Her mother dies in a fire and she is sent to live with an uncle.
  When the barn catches fire, the boy runs in to save the horses.
  He is shot, badly injured and left for dead in the desert.
  The king chokes on poisoned wine at his own wedding.
  The villagers fall sick one by one from a mysterious infection.
  She wakes in a hospital, bruised, with no memory of the crash.
  The city is in flames by the end of the second volume.
  The murderer strangles his victims and the descriptions are too bloody for me.
  The family flees as smoke rises from their burning town.
  The writer's account of her injuries goes on for fifty pages.
  His daughter is kidnapped and hurt, and he sets out for revenge.
  The prose is so sentimental that it made me sick.
`);
