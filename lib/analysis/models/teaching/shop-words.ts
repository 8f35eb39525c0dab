/** Common in reviews, but split into pieces by a tokenizer that learned from books and encyclopedias. Model-written. */
export const SHOP_WORDS: readonly string[] = `
  leggings hoodie camisole cardigan romper jumpsuit swimsuit tankini bras underwire undies inseam neckline hemline
  drawstring spandex polyester fleece flannel chiffon corduroy beanie mittens poncho parka raincoat windbreaker blazer
  sweatpants joggers capris khakis overalls bodysuit leotard nightgown bathrobe lingerie pantyhose tights suspenders
  necktie bandana flattering flowy baggy stretchy comfy snug itchy sizing
  insole outsole loafers moccasins clogs booties wedges flops cleats shoelaces slipper sandal sneaker footwear
  blisters orthotics bunion instep
  earring bracelets necklaces anklet brooch locket cufflinks rhinestone zirconia gemstone tarnish dainty sparkly
  bangle choker piercings studs wristwatch wristband bezel chronograph smartwatch fitbit pedometer
  eyeliner eyeshadow concealer bronzer primer highlighter lipgloss balm moisturizer cleanser toner lotion sunscreen
  exfoliate conditioner shampoo hairspray pomade mousse frizz frizzy straightener curler hairbrush headband barrette
  scrunchie wigs manicure pedicure cuticle acrylic tweezers eyelash deodorant acne pimples pores wrinkles blackheads
  oily pigmented smudge shimmer matte skincare keratin argan aloe collagen retinol
  toothbrush toothpaste floss mouthwash whitening shaver trimmer clippers razors aftershave vitamins multivitamin
  probiotic capsules softgels gummies dosage melatonin turmeric laxative ointment gauze thermometer ibuprofen
  allergies eczema insomnia constipation bloating sinus cramps migraine massager splint tampons earplugs sanitizer
  detergent bleach wipes disinfectant inhaler
  diaper stroller crib bassinet pacifier teether teething bib onesie swaddle burp sippy potty highchair playpen
  toddler newborns breastfeeding carseat preemie babyproof
  kibble catnip kennel chewer chewy squeaker squeaky puppies doggie ticks grooming hamster gerbil ferret terrier
  retriever dachshund beagle poodle yorkie pitbull rawhide betta reptile terrarium
  tasty flavorful yummy crunchy aftertaste sweetener stevia gluten vegan keto granola oatmeal crackers pretzels jerky
  almonds cashews raisins candies chocolates caramel licorice marshmallow gummy seasoning marinade ketchup mayonnaise
  ramen quinoa matcha chai decaf latte espresso creamer smoothie brownies
  blender toaster skillet saucepan wok cookware bakeware nonstick spatula whisk ladle tongs peeler grater slicer
  colander strainer grinder juicer fryer cooker crockpot carafe thermos tumbler mugs dishwasher utensils silverware
  cutlery flatware corkscrew coasters spout teapot infuser keurig muffin cupcake fondant sharpener canister shaker
  comforter duvet pillowcase bedspread bedding topper headboard bookcase bookshelf futon recliner loveseat barstool
  armrest upholstery slipcover rugs doormat drapes valance tablecloth napkins hangers hamper decal ornament figurine
  votive diffuser humidifier purifier heater mop duster microfiber washcloth
  faucet showerhead plumber drywall caulk grout sealant epoxy screwdriver wrench pliers ratchet sander sandpaper
  chisel clamp washers doorknob deadbolt thermostat dimmer sconce chandelier lightbulb lumens wattage headlamp
  nightlight solder multimeter caliper tubing fittings gasket nozzle adhesive casters filament
  mower lawnmower sprinkler fertilizer mulch compost planter trellis seedlings germinate sprouted pruner shears
  chainsaw blower hammock gazebo tarp awning propane smoker hummingbird mosquitoes repellent pesticide gnats roaches
  chlorine succulents
  headlight taillight wiper tailgate visor mudflaps muffler carburetor alternator radiator coolant rotors lug hubcap
  fob oem dealership camper silverado camry corolla wrangler subaru
  charger earbuds earphones headphones headset bluetooth wifi hdmi router modem adapter dongle subwoofer soundbar
  turntable projector firmware roku chromecast walkie coaxial
  cellphone iphones otterbox touchscreen kickstand bumpers selfie fingerprint airpods stylus kindle macbook chromebook
  laptops trackpad mousepad motherboard webcam ssd gigabyte heatsink lenovo asus
  tripod camcorder dslr nikon gopro viewfinder autofocus megapixel monopod polaroid dashcam
  inkjet stapler binder folders clipboard notepad envelopes stationery pencils eraser whiteboard laminator shredder
  calculator bookmark cardstock stickers sharpie crayons scrapbook crochet
  legos dollhouse playset nerf slime playdough pinata quadcopter boardgame fidget squishy grandkids kiddos preschooler
  joystick gamepad respawn joycon
  treadmill dumbbell kettlebell barbell pilates kayak snorkel goggles backpacking campsite hydration lures ammo
  riflescope putter racket skateboard scooter handlebar pedals
  duffel tote handbag crossbody satchel toiletry lanyard keychain carryon
  ukulele fretboard frets capo tuner pickups strum metronome drumsticks cymbal mouthpiece reeds karaoke microphones
  preamp
  audiobook cookbook workbook plotline cliffhanger suspenseful typos proofreading devotional likable relatable
  rereading subtitles bluray binge
  antivirus uninstall installer spreadsheet malware login glitch laggy
`
  .trim()
  .split(/\s+/);
