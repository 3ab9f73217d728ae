/** The database, the bus and calls between services. */
export const CONNECTIONS = {
  "PostgreSQL's process {0} holds a lock that writes need":
    'Proces {0:number} strežnika PostgreSQL drži zaklep, ki je potreben za zapisovanje',
  'PostgreSQL cannot commit, since its synchronous standby does not answer':
    'PostgreSQL ne more potrditi zapisa, ker se njegov sinhroni nadomestni strežnik ne odziva',
  'PostgreSQL cannot be reached: {0}': 'PostgreSQL ni dosegljiv: {0:detail}',
  'no space is left on its disk. Make room, so that {0} MiB are free':
    'na disku ni več prostora. Sprostite ga toliko, da bo na voljo {0:number} MiB',
  'No space left': 'Ni več prostora',
  'the embedded database has stopped: {0}': 'vgrajena podatkovna zbirka se je ustavila: {0:detail}',
  'The register is closed': 'Register je zaprt',
  'Permission denied': 'Dostop je zavrnjen',
  'Disk quota exceeded': 'Diskovna kvota je presežena',
  'Input/output error': 'Napaka pri branju ali pisanju',
  'No space left on device': 'Na napravi ni več prostora',
  'Operation not permitted': 'Dejanje ni dovoljeno',
  'Read-only file system': 'Datotečni sistem je samo za branje',
  'File system error {0}': 'Napaka datotečnega sistema {0:number}',
  'A text in the request holds a NUL character': 'Besedilo v zahtevi vsebuje znak NUL',
  'has not answered for {0} s': 'se ne odziva že {0:number} s',
  'has not finished in {0} s': 'ni končal v {0:number} s',
  'PostgreSQL only reads: it is a standby, or set to be read-only':
    'PostgreSQL omogoča le branje: je nadomestni strežnik ali pa je tako nastavljen',
  'The registry is shutting down. Call again': 'Register se zaustavlja. Poskusite znova',
  'The service is shutting down': 'Storitev se zaustavlja',
  'Cannot take a message': 'Sporočila ni mogoče prevzeti',
  'The message is not the protobuf that its subject calls for: {0}':
    'Sporočilo ni v obliki protobuf, ki jo zahteva njegova tema: {0:detail}',
  'NATS refuses the stream {0}: {1}': 'NATS zavrača tok {0}: {1:detail}',
  'If the stream is full, raise DOSEG_NATS_STREAM_MIB': 'Če je tok poln, povečajte DOSEG_NATS_STREAM_MIB',
  'NATS cannot store a message: {0}': 'NATS ne more shraniti sporočila: {0:detail}',
  'NATS refuses a request: {0}': 'NATS zavrača zahtevo: {0:detail}',
  'NATS failed: {0}': 'Napaka strežnika NATS: {0:detail}',
  'JetStream does not respond. Check that it is turned on': 'JetStream se ne odziva. Preverite, ali je vklopljen',
  'NATS cannot be reached': 'NATS ni dosegljiv',
  'It was delivered {0} times, and never finished': 'Naročilo je bilo dostavljeno {0:number}-krat, a nikoli dokončano',
  'No topic stores the subject {0}': 'Noben tok ne hrani teme {0}',
  'A message on {0} has {1} bytes; the limit is {2}':
    'Sporočilo s temo {0} obsega {1:number} B, dovoljeno pa je največ {2:number} B',
  'The connection to {0} is closed': 'Povezava z naslovom {0} je zaprta',
  'The token has characters that none has': 'Žeton vsebuje nedovoljene znake',
  'The service ended the call without an answer': 'Storitev je klic končala brez odgovora',
  'The caller cancelled the call': 'Klic je bil preklican',
  'The deadline has passed': 'Čas za odgovor je potekel',
  'The service is shutting down. Call again': 'Storitev se zaustavlja. Poskusite znova',
  'it has not answered for {0} s. It may be stopped, or the network cut':
    'ne odziva se že {0:number} s. Morda je ustavljen ali pa je omrežje prekinjeno',
  'A message of {0} MiB in a call to {1} is over the limit of {2} MiB':
    'Sporočilo velikosti {0:number} MiB v klicu na naslov {1} presega omejitev {2:number} MiB',
  "{0} A server's limit is DOSEG_MAX_MESSAGE_MIB": '{0:sentence} Omejitev strežnika določa DOSEG_MAX_MESSAGE_MIB',
  'Cannot reach Doseg at {0}: {1}': 'Doseg na naslovu {0} ni dosegljiv: {1:detail}',
  'nothing listens there. Check the address, and that doseg serve is ready':
    'tam ne posluša nobena storitev. Preverite naslov in ali je doseg serve pripravljen',
  'it does not use TLS': 'ne uporablja TLS',
  'it closed the connection. It may need TLS, or a client certificate':
    'povezavo je zaprl. Morda zahteva TLS ali potrdilo odjemalca',
  'The server went silent': 'Strežnik se je nehal odzivati',
  '{0} such calls are running and {1} are waiting': 'takih klicev v teku: {0:number}, čakajočih: {1:number}',
  'The service is busy: {0}. Call again later': 'Storitev je zasedena ({0:phrase}). Poskusite pozneje',
  'The service is busy with {0} calls. Call again later':
    'Storitev je zasedena (klicev v teku: {0:number}). Poskusite pozneje',
  '{0} makes over {1} calls a second. Slow down':
    'Uporabnik {0:actor} presega največje število klicev na sekundo ({1:number}). Upočasnite',
  'The call ran for over {0} s': 'Klic je trajal več kot {0:number} s',
  'The service {0} has no address': 'Storitev {0} nima naslova',
  'No answer within {0} ms': 'V {0:number} ms ni bilo odgovora',
};
