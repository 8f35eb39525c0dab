import { lines } from './lines';

export const INJURY = lines(`
  The lid has a razor sharp edge that sliced my thumb open.
  I cut my finger on it and needed four stitches.
  Cut my hand
  The glass shattered in my hand and I was bleeding everywhere.
  The blade came loose and gashed my palm.
  The handle snapped and boiling water scalded my legs.
  I got second degree burns from the steam.
  The outside gets so hot that I burned my wrist and it blistered.
  Burned my fingers badly
  The pressure cooker lid blew off and burned my chest.
  The chair collapsed under me and I broke my wrist.
  The ladder buckled and I ended up in the emergency room.
  The stool tipped over and my mother fractured her hip.
  The strap gave way and the baby fell out onto the floor.
  My infant slid out of the swing and hit her head.
  The high chair toppled with my son in it and he has a big bump on his forehead.
  The stroller hinge pinched my daughter's finger so hard that the nail came off.
  His fingertip was nearly amputated by the folding mechanism.
  Her leg got stuck between the crib slats and was badly bruised.
  The gate fell on my toddler and left a bruise on his cheek.
  The buckle leaves red welts on my baby's stomach.
  The clip scratched my newborn's face and drew blood.
  A dart from the gun hit my nephew in the eye and scratched his cornea.
  The propeller flew off and struck my child in the face.
  A wire poked out of the doll and punctured her hand.
  My grandson got a splinter under his nail from the wooden blocks.
  The wheel came off the scooter and he was thrown onto the pavement.
  She fell off when the seat broke and chipped a tooth.
  The handlebar came loose and my son crashed, scraping his knees and chin.
  The child sustained a laceration to the forehead.
  The consumer states that her 4 year old was injured while using the toy.
  He was taken to the hospital, where they glued the wound shut.
  The doctor diagnosed a concussion.
  X-rays showed a broken arm.
  Her hair got tangled in the motor and was ripped from her scalp.
  His finger became trapped in the hole and turned purple.
  We had to cut the plastic ring off her swollen finger.
  The elastic snapped back and hit him in the mouth, splitting his lip.
  The battery leaked acid and gave my kid a chemical burn.
  The putty left blisters and burns on both of her hands.
  The toy burst and the liquid squirted in his eyes, which were red and painful for hours.
  It is so loud that it hurt my child's ears and left them ringing.
  The trampoline spring broke and she sprained her ankle.
  My boy stepped on a broken piece and it went into his foot.
  The jagged plastic cut the inside of her mouth.
  It left a scar.
  Injured my child
  Someone is going to get seriously hurt, the legs fold without warning.
  The wax tore the skin off my lip.
  This curling iron burned my neck because the guard fell off.
  The peel gave me a chemical burn on my cheeks.
  The razor head broke and took a chunk out of my shin, lots of blood.
  The underwire came through and stabbed me until I bled.
  The sole peeled off on the stairs and I fell and twisted my knee.
  A pin left in the shirt pierced my skin.
  These boots rubbed my heels bloody.
  I cracked a molar on something hard in the granola.
  I broke a tooth on this candy.
  The harness cut into my dog's armpits and left open sores.
  The collar burned a hole in my puppy's neck.
  The leash snapped back and gave me a deep cut.
  The chew splintered and my dog's gums were bleeding.
  The watch overheated and left a burn on my arm.
  The screen cracked and a sliver of glass went in my finger.
  The oven door exploded and sprayed glass all over us.
  The shelf came down on my head and I had to go to urgent care.
  The band snapped during a workout and gave me a black eye.
  The brakes failed and I was injured in the fall.
  I wasn't even pressing hard and it sliced my knuckle.
  It did not lock, so it slammed shut and crushed my fingers.
  My daughter was hurt when the slide came apart.
  The corner is so sharp that my baby cut her lip on it.
  It tipped backwards and he banged the back of his head on the tile.
  She screamed in pain and had a blood blister where it pinched her.
  The string whipped my eye when it snapped and I needed medical attention.
  The ride-on flipped and pinned my two year old underneath.
  He has abrasions and bruising down one side.
  A screw sticking out of the frame scraped my son's back.
  The rocket launched straight into her face and gave her a nosebleed.
  The injury needed surgery.
  The tricycle tips on every turn and my daughter has fallen off it onto the concrete.
  He fell backwards off the seat and hit the floor hard.
  The wagon's axle snapped and both kids tumbled out.
  The lid of the toy chest slammed on the child's hand.
  A sharp burr on the shovel cut my kid's palm.
  The zipper scratches my baby's chin until it is raw.
  Her tongue got stuck in the opening and swelled up.
  The glow stick leaked and the skin on his fingers peeled.
  The goggles left her with a swollen, bloodshot eye.
  The laser was shone in his eye and damaged his vision.
  We rushed him to the pediatrician, who had to remove the fragment.
  She was in pain for days and still has the mark.
  This is unsafe, the frame collapses with the child in it.
  Dangerous toy, it has edges like a knife and nicked my boy.
  I am reporting a safety hazard: the swing's bolt sheared while my child was on it.
  The spring pinched his skin and left a red mark.
  The hot glue pen dripped and burned her leg.
  The tent pole whipped out and poked him in the eye.
  A page of the board book had a staple in it that scratched her lip.
  We were at a birthday party when the pogo stick's foot peg gave way and gouged my niece's calf, which bled heavily.
  The kite line wrapped round my son's fingers in a gust and cut them to the flesh.
  i reached into the dishwasher and the peeler's blade had come out of its frame and it went straight into my thumb
  The bunk bed ladder unhooked and my daughter fell and hit her chin on the rail.
  The hot water bottle split along its seam in bed and burned my wife's stomach.
  Every time the toddler sits down, the crack in the potty seat pinches his thigh.
  The paddle flew off its grip and hit another child in the face.
  The skates' buckle has a sharp corner that scratched her ankle bloody.
  The patient, aged nine, suffered an eye injury when the slingshot's band failed.
  The doorway bar let go in the middle of a pull-up and I hurt my back and cut my head.
  The sandbox lid has splinters all along it and two went into my kid's hand.
  The xylophone's nails work loose and one punctured my baby's knee as he crawled.
  The swing seat flipped and dumped my little girl face first in the gravel.
  He has a goose egg above his eyebrow from where the lever sprang up.
  The bracelet cut off the circulation to her hand.
  Her elbow was dislocated when the harness jerked.
  The cork shot out and hit my boy in the teeth.
  The rubber band whipped her cheek and left a mark.
  His toe was jammed under the rocker and the nail turned black.
  The balance board throws children off, and mine hurt himself on the first day.
  We gave first aid and took her to the doctor the next morning.
  The walker tipped on the rug and the baby went down head first.
  The mask's rim rubbed his nose sore and broke the skin.
`);

export const CHOKING = lines(`
  Choking hazard!
  My baby choked on a piece that broke off.
  The nipple tore off in her mouth and she started choking.
  The eyes come off this bear easily, a definite choking hazard.
  I pulled a small wheel out of my son's throat.
  He was gagging and turning blue and I had to do back blows.
  We had to perform the Heimlich on our daughter.
  The rattle cracked open and tiny beads spilled out, which a baby could choke on.
  My toddler swallowed one of the magnets.
  The battery door pops open and she swallowed the button cell.
  She almost choked to death.
  The spoon's tip came off and lodged in his throat.
  He can fit the whole pacifier in his mouth and it blocks his airway.
  The cord wrapped around my baby's neck.
  The strap is a strangulation risk, I found it tight around his throat.
  I found my newborn with her face pressed into the padding, unable to breathe.
  The sleep sack rode up over his nose and he nearly suffocated.
  The buttons fell off the onesie and I found one in her mouth.
  My dog choked on the squeaker.
  A chunk of the bone got stuck in my puppy's throat.
  The cat swallowed the string from this toy and needed an operation.
  The collar tightened and was strangling my dog.
  These puffs do not dissolve and my son choked on one.
  The bristles fall out and I choked on them.
  Small parts break off, not safe for little ones who put things in their mouths.
  The fur sheds in clumps and made my infant gag and choke.
  The child bit off the end and inhaled it.
  He pushed the loose bead up his nose and a doctor had to remove it.
  An x-ray showed that she had ingested two of the balls.
  Luckily I fished the broken piece out of his mouth before he swallowed it.
  I never thought a teether could snap and choke my child.
  This is a suffocation hazard and should be recalled.
  The cap came loose and she coughed it up after a terrifying minute.
  His head got wedged between the rail and the mattress and he couldn't breathe.
  The whistle's insert was sucked into my kid's windpipe.
  The flow is far too fast and it makes him choke and splutter.
  We adore this brand, but she bit the tip off and began to choke.
  The pom-poms pull right off and could choke a toddler.
  The foam tip got stuck in his nose.
  A knob came off in her mouth.
  The hood covered his face and he was struggling to breathe.
  Potential choking risk, the label peels off in one piece.
  we were in the car when I heard him choking and it was the rubber foot from the snack cup
  The hair clip is adorable, but its glued-on pearl ended up in the baby's throat and she choked.
  The blind's loop hangs at crib height and my son got it around his neck.
  My parrot swallowed the bell's clapper.
`);
