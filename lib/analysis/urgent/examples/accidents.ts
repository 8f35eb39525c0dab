import { lines } from './lines';

/** Injuries as they are told in a longer account. */
export const ACCIDENTS = lines(`
  My daughter was pushing the cart when its handle came away and she fell and bumped her mouth.
  The child's finger became stuck in the steering column and firefighters had to free it.
  The drone's rotor got caught in her hair and tore a patch out.
  The cleaner splashed into my eyes when the nozzle popped off.
  The mirror broke into shards and my son cut his foot.
  The frame splintered and left a jagged point that poked my toddler in the cheek.
  There is a sharp wire under the fur, which scratched my baby's arm.
  A sharp corner on the tray cut my child.
  My five year old received a small cut to the finger from the latch.
  The parent reports that the lid pinched the boy's hand and left a blood blister.
  The caller's granddaughter was struck on the forehead by the lever.
  The rocking horse flipped over on top of him.
  She was thrown off when the front wheel locked.
  The slide gave way and he fell to the ground and hurt his arm.
  His knee was scraped and swollen.
  It left a deep scratch across her nose.
  He cried for an hour and his thumb is still red and sore.
  We took her to the doctor, who said that the eye was scratched.
  The blade guard snapped and I got a cut on my wrist.
  The bungee hook flew back and hit my husband in the face.
  I have a bruise the size of a plum where the strap let go.
  The step cracked under my wife and she hurt her ankle.
`);

/** A child, a part of the body or a doctor, and no accident. */
export const NO_ACCIDENTS = lines(`
  Our doctor suggested this brand after the surgery.
  I ordered it for my stay in hospital and it came too late.
  The visor hits my nose and sits crooked.
  My knee hits the crossbar when I sit at this desk.
  The clip fell off of my belt and I lost it.
  The magnet fell off of the fridge again.
  The recipe was thrown off by the wrong markings.
  The lamp shade was shattered and the pole was bent.
  The plastic is brittle and the lid shattered when it dropped.
  A thorn punctured the paddling pool on day one.
  I wrapped it around my hand to store it.
  The blanket gets tangled around his legs and he kicks it off.
  The elastic leaves a faint mark on her leg that fades in a minute.
  He came through the crash with no injury at all.
  The doll's arm snapped and its head fell off, so my niece was upset.
  The tent collapsed overnight with nobody in it.
`);
