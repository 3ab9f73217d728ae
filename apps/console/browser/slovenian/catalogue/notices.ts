/** The ITU's T01 notices. */
export const NOTICES = {
  '{0} closes nothing: <{1}> is open': '{0} ne zapira ničesar: odprt je razdelek <{1}>',
  '{0} closes nothing': '{0} ne zapira ničesar',
  '<{0}> is not closed': 'razdelek <{0}> ni zaprt',
  '<{0}> stands outside any notice': 'razdelek <{0}> je zunaj priglasitve',
  'it has more than the limit of {0} notices': 'datoteka presega največje število priglasitev ({0:number})',
  'the notice has <{0}> twice': 'priglasitev ima razdelek <{0}> dvakrat',
  'it is given twice': 'podatek je naveden dvakrat',
  '{0} is not an item=value within a section': '{0} ni zapis postavka=vrednost znotraj razdelka',
  '<{0}> is not closed. The file may be cut short': 'razdelek <{0}> ni zaprt. Datoteka je morda nepopolna',
  'it has no <TAIL> with t_num_notices, so nothing shows that it is whole':
    'datoteka nima razdelka <TAIL> s t_num_notices, zato ni razvidno, ali je cela',
  't_num_notices is {0}, but the file has {1}': 't_num_notices je {0}, število priglasitev v datoteki pa {1:number}',
  'If this notice means it, give it its country first': 'Če se priglasitev nanaša nanjo, ji najprej vpišite državo',
  '{0} states no country, and so counts as Slovenian': 'postaja {0} nima navedene države, zato velja za slovensko',
  "{0} is not a known country, so its stations cannot be told from others'":
    '{0} ni znana država, zato njenih postaj ni mogoče ločiti od drugih',
  '{0} is not read: only T01 is, and TB5 to suppress a station':
    'vrsta {0} se ne bere: bereta se le T01 in, za ukinitev postaje, TB5',
  '{0} is not ADD, MODIFY or SUPPRESS': '{0} ni ADD, MODIFY ali SUPPRESS',
  'it is missing, and t_trg_freq_assgn, t_trg_lat and t_trg_long name no one known station to {0}':
    'podatek manjka, t_trg_freq_assgn, t_trg_lat in t_trg_long pa ne določajo natanko ene znane postaje za dejanje {0}',
  'the station keeps the id of its target, not the new t_adm_ref_id':
    'postaja obdrži oznako ciljne postaje in ne dobi nove iz t_adm_ref_id',
  'the notice has no t_adm_ref_id, so its id is made of its country, site and frequency':
    'priglasitev nima t_adm_ref_id, zato je oznaka sestavljena iz države, lokacije in frekvence',
  "{0} is the id of another country's station, so this one's is {1}":
    '{0} je oznaka postaje druge države, zato ima ta oznako {1}',
  'it is missing, and t_polar={0} needs it': 'podatek manjka, t_polar={0} pa ga zahteva',
  'it is missing, and t_ant_dir=D needs it': 'podatek manjka, t_ant_dir=D pa ga zahteva',
  'it has a pattern, but t_ant_dir=ND says that there is none': 'diagram je naveden, po t_ant_dir=ND pa ga ni',
  'it has no value for {0}°': 'manjka vrednost za {0}°',
  'it has more values than one for every 10°': 'vrednosti je več kot po ena na vsakih 10°',
  'the id {0} has letters that a notice, in ISO 8859-1, cannot hold':
    'oznaka {0} vsebuje črke, ki jih v priglasitvi (ISO 8859-1) ni mogoče zapisati',
  'A T01 notice describes an FM station that radiates, and there is none':
    'Priglasitev T01 opisuje postajo FM, ki seva, take pa ni',
  'As notices': 'Kot priglasitve',
  'a notice cannot hold {0} so that it reads back':
    'postaje {0} v priglasitvi ni mogoče zapisati tako, da bi se enako prebrala',
};
