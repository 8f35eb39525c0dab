import { lines } from './lines';

/** Harm that is denied, feared, heard of, cured, or the work of something else. */
export const NO_HARM_DONE = lines(`
  It never gave her a rash.
  No rash, no irritation, no complaints.
  No smoke, no sparks, it simply stopped.
  At least it didn't catch fire.
  It has not overheated once in two years.
  It doesn't burn my scalp like others do.
  Dries fast without burning my hair.
  The handle stays cool so you don't burn your hand.
  No sharp edges to cut little fingers.
  I have never cut myself with this razor.
  Not a single blister after ten miles.
  It does not pinch or hurt her at all.
  There are no small parts, so no choking hazard.
  It is one solid piece, so I don't worry about choking.
  The mesh lets him eat fruit without choking.
  He no longer gags or chokes with the slow flow nipple.
  The harness doesn't choke my dog when he pulls.
  The breathable fabric means no risk of suffocation.
  It did not make me sick or upset my stomach.
  I had no allergic reaction to it.
  My sensitive skin did not break out or sting.
  None of us got ill.
  I have not seen any mold after six months.
  There is no hole, so mold can't grow inside.
  Fresh, with no bugs or rancid smell.
  It is genuine, not a fake.
  Definitely not a knockoff, the serial number checked out.
  I was afraid it would be counterfeit but it is the real thing.
  I've never been shocked by it.
  Non-toxic and free of lead.
  Flame retardant and safe for the nursery.
  The automatic shutoff prevents fires.
  The cover protects my toddler from electric shock.
  The guard keeps you from slicing your fingers.
  These bumpers stop my baby from hitting his head.
  The gloves protect against burns and cuts.
  The helmet saved me from a serious injury.
  Dry it well to avoid mildew.
  Cut the grapes in half to prevent choking.
  Be careful not to burn yourself when you drain the pasta.
  Do a patch test in case you are allergic.
  Do not put foil in it or it will spark.
  The label warns of a choking hazard for children under three.
  As with any toy, supervise so that nobody gets hurt.
  Buy from an authorized dealer to avoid fakes.
  I was worried that it might give him a rash, but he is fine.
  I was nervous about choking at first, but it is well made.
  I hope it won't catch fire like some people say.
  I read reviews about these catching fire, but mine has been fine.
  Some reviewers mention mold, I haven't had that problem.
  Others said they got sick, but we loved it.
  People complain that it is a fake, mine seems real.
  I heard that another model was recalled for burns.
  My old one caught fire, so I bought this.
  This replaced a toaster that went up in smoke.
  Our previous oven started sparking after fifteen years.
  I needed a new dryer after the last one burned up and smoked.
  Bought this when our ancient heater began to smell like burning.
  The cheap charger I had before melted, this one stays cool.
  My former kettle shocked me, which is why I switched.
  Other brands gave my baby a rash.
  Every other sunscreen burns my eyes.
  Most lotions make me break out in hives, but not this one.
  His old food made him vomit, and he does great on this.
  Regular milk makes me sick, so this is a blessing.
  She used to choke on the bottles we had before.
  I kept cutting myself with disposable razors until I found this.
  Our last humidifier grew mold, this one is easy to clean.
  I got a counterfeit elsewhere, so I was glad to find the original here.
  Much better than the knockoffs.
  It cleared up his diaper rash overnight.
  Best cream for rashes and eczema.
  It soothes burns, cuts and insect bites.
  Works well on my sunburn.
  It faded my surgery scar.
  The tea settles my nausea.
  It stopped my dog's diarrhea in a day.
  Helps with my headaches and dizziness.
  The swelling in my ankle went down with this wrap.
  I bought this brace after I injured my knee skiing.
  I broke my wrist last year and this opener is a big help.
  I used it while recovering from surgery.
  The bandages stay on the wound in the shower.
  It stops the bleeding when I trim her nails too short.
  It did nothing for my rash.
  It didn't help my son's cough or his fever.
  Useless, the mold in the shower came right back.
  It kills mold and mildew on the tiles.
  The traps did not catch any of the moths or roaches.
  Great for when the baby is sick and can't breathe through her nose.
  Vomit and spit-up wash right out of the cover.
  My baby has reflux and throws up a lot, so we need many bibs.
  The alarm woke us when the neighbour's shed was on fire.
  We lost everything in a fire and had to buy new appliances.
  I keep it in the car for emergencies and injuries.
  My son was in the hospital for a month and this toy comforted him.
  The doctor recommended it for her ear infection.
  The mittens keep her from scratching her face.
  He falls a lot as he learns to walk and these shoes grip well.
  Safe for my daughter, who has a severe peanut allergy.
  It is soft, so it doesn't hurt when he hits himself in the face with it.
  Nobody could choke on something this big.
  I am the kind of person who always burns herself, so I like the long handle.
  If you have ever had food poisoning you will want this thermometer.
  It looks like it might melt if left on the stove.
  I half expect it to explode one day, it is that noisy.
  The glass is said not to shatter.
  My old blender caught on fire and this one is not much of an upgrade.
  I got this because the previous one burst into flames.
  My last stroller tipped over and injured my son, so stability mattered to me.
  The old crib had mold on it, so we ordered this.
  It is flimsy, but it has never caught fire or smoked.
  I did not get a rash, I just hate the smell.
  Nobody was choking or gagging, he simply refuses it.
  It wasn't moldy, only stale.
  It isn't fake, it is just badly made.
  It never shocked me, but it never worked either.
  It did not cause any vomiting or diarrhea.
  It hasn't injured anyone.
`);
