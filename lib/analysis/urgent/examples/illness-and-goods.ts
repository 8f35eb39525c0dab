import { lines } from './lines';

export const ILLNESS = lines(`
  I got food poisoning from these oysters.
  Made me sick
  The whole family was vomiting a few hours after eating it.
  I threw up all night after one bar.
  It gave me terrible diarrhea and stomach cramps.
  Both times I drank it I became violently ill.
  I was nauseous and dizzy within an hour of taking one capsule.
  These pills gave me heart palpitations and I went to the ER.
  My son had an allergic reaction, although the label lists no nuts.
  My throat swelled shut and I had to use my EpiPen.
  I went into anaphylactic shock.
  It says gluten free but it made me ill for three days.
  I broke out in hives all over.
  This cream gave me an itchy red rash.
  Allergic reaction
  Caused a rash
  My eyelids were swollen shut the morning after I used it.
  My face was burning, red and covered in bumps for a week.
  The dye left my scalp with weeping sores.
  My hair started falling out in clumps after two washes.
  I got an eye infection from this mascara.
  The deodorant gave me a painful rash under both arms.
  The dermatologist said it was contact dermatitis from the lotion.
  These diapers gave my baby a horrible blistering rash.
  My daughter developed a rash around her mouth wherever it touched.
  The wipes made his skin raw and inflamed.
  My baby vomited after every bottle of this formula.
  After playing with the slime she had a fever, a headache and a rash on her hands.
  The face paint made my kids' skin swell and itch.
  The fumes from the mattress gave me headaches and trouble breathing.
  The chemical smell triggered my asthma.
  The heater set off our carbon monoxide alarm and we all felt faint.
  The earrings infected my ears.
  I got an itchy rash everywhere the fabric touched.
  The wristband left my skin with a burning rash.
  My dog had bloody diarrhea after these treats.
  Our cat started having seizures after we applied the flea drops.
  My puppy got very sick and spent two nights at the vet.
  This food killed my dog.
  All my fish died within hours, it is toxic.
  Both cats have been throwing up since we opened the new bag.
  I have never had a reaction to anything before, but this gave me hives.
  I don't have sensitive skin and it still made my face swell up.
  We were hospitalized with salmonella.
  I felt sick to my stomach for hours after drinking this tea.
  My lips blistered and went numb.
  He was wheezing and coughing after inhaling the powder.
  It poisoned my child.
  I had to call poison control.
  The spray made me so lightheaded that I passed out.
  I like the taste but it gives me a stomach ache and the runs.
  Lovely scent, sadly it gave me a rash.
  The foam gives off a toxic odor that made us dizzy.
  My son got ill after he licked the paint.
  Three of the five people at our picnic were vomiting by evening, and this dip is all they had in common.
  my rabbit stopped eating and had diarrhea the day we changed to this hay
  The detergent gets things clean, but the whole household is itchy and my youngest has hives.
  The health department found lead poisoning and traced it to this spice.
`);

export const CONTAMINATION = lines(`
  There was mold all over the bread when I opened it.
  Moldy!
  Arrived with green fuzzy mould under the seal.
  I found a piece of glass in the jar.
  There were metal shavings in the powder.
  I bit into a shard of plastic baked into the cookie.
  The rice was crawling with bugs.
  Live worms in the nuts.
  Full of maggots
  There was a dead cockroach inside the sealed bag.
  Moths and larvae came out of the bird seed.
  The box had mouse droppings in it.
  I found a human hair in my chocolate.
  The meat was rotten and smelled putrid.
  The milk arrived spoiled and curdled.
  The cans were bulging and the contents had gone rancid.
  The baby food pouch had black mold inside.
  Black mold grows inside the bath toy and squirts out into the water.
  Water gets trapped in the teether and it turned moldy where you cannot clean it.
  The sippy cup valve was full of mildew.
  The wipes had mold spots straight from the pack.
  The kibble is infested with weevils.
  There were insects in the cat food.
  The cream had something growing on it, it is contaminated.
  The seal was broken and someone had tampered with the pills.
  The paint on this toy tested positive for lead.
  The coating flakes off into our food.
  The kettle leaves rust and metal flakes in the water.
  The mattress came with bed bugs.
  The underwear arrived used, with blood stains on it.
  The dog treats were covered in white mold well before the date.
  I wouldn't have noticed the fungus on the berries if I hadn't looked closely.
  A needle was inside the stuffed animal.
  Something slimy and moldy was floating in the juice.
  Bugs in the cereal
  The lunch box grows mold in the seams however well I dry it.
  Great price, shame about the mold on the cheese.
  The cushion was stained with mildew on arrival.
  The humidifier tank is black with mold after a few days.
  I was packing lunches when I noticed that the applesauce had a skin of grey mold under the foil
  the coffee machine makes a good cup but there is mold in a tube that nobody can reach
  Our wedding favours had to be thrown out because the almonds were moldy.
  The guinea pig bedding was damp and had molded in the bag.
`);

export const COUNTERFEIT = lines(`
  What they sold me is counterfeit.
  FAKE!
  Fake product, do not buy
  Not genuine
  The manufacturer checked the serial number and confirmed it is a fake.
  I compared it with the one from the store and this is clearly a knockoff.
  This perfume is not authentic, the bottle and the scent are both wrong.
  They sent a cheap imitation with the logo misspelled.
  I have used this cream for years and what I received is not the real thing.
  The memory card is a fake that holds a fraction of what it claims.
  These are knock-offs sold as the original brand.
  Beware, this seller ships counterfeit batteries.
  The hologram is missing and the code does not verify, so it's a forgery.
  I paid for a genuine charger and got a replica.
  The shoes are fakes, the stitching and the tag give it away.
  The disc is a bootleg with a photocopied cover.
  I was sold a pirated copy and the key was blocked as not genuine.
  The vet told me these flea collars are counterfeit.
  I'm pretty sure these strings are fake, the packaging is different.
  I suspect this shampoo is a counterfeit, it is watery and smells off.
  The car seat is a fake with no safety labels.
  Not an original part, although it is advertised as one.
  Received a phony copy instead of the brand name toy.
  The company refused the warranty because the headphones are not authentic.
  Counterfeit filters in a lookalike box.
  This isn't the real product, it's a Chinese copy.
  I love this brand of teether but the one from this seller was a fake.
  My stylist took one look and said the flat iron was fake.
  Two of the three cartridges turned out to be counterfeit.
  Possibly a knockoff
  I wonder whether the watch is fake, since the engraving is missing.
  They are selling fake baby carriers under the maker's name.
  the pro shop weighed my new racket and told me I had been sold a fake
  My son took the cards to a tournament and the judge threw them out as fakes.
  the toothbrush heads rattle and the app will not recognise them, so they are knock offs whatever the listing says
  Customs wrote to say that the handbag I ordered is a counterfeit.
`);
