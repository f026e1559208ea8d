<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>Sojourn</name>
    <message>
      <source>!A in a marking</source>
      <translation>!A у мітці</translation>
    </message>
    <message>
      <source>&amp;Analysis</source>
      <translation>&amp;Аналіз</translation>
    </message>
    <message>
      <source>&amp;Author:</source>
      <translation>&amp;Автор:</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>За&amp;крити</translation>
    </message>
    <message>
      <source>&amp;Course</source>
      <translation>&amp;Курс</translation>
    </message>
    <message>
      <source>&amp;Credit for a step that follows from a faulty diagram:</source>
      <translation>&amp;Зарахування кроку, що випливає з помилкового графа:</translation>
    </message>
    <message>
      <source>&amp;Diagram</source>
      <translation>&amp;Граф</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Редагування</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>&amp;Експорт</translation>
    </message>
    <message>
      <source>&amp;Failed states</source>
      <translation>&amp;Стани відмови</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <source>&amp;Format:</source>
      <translation>&amp;Формат:</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Довідка</translation>
    </message>
    <message>
      <source>&amp;Hints:</source>
      <translation>&amp;Підказки:</translation>
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation>&amp;Мова:</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>С&amp;творити</translation>
    </message>
    <message>
      <source>&amp;Open the report when it is written</source>
      <translation>Від&amp;крити готовий звіт</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Відкрити…</translation>
    </message>
    <message>
      <source>&amp;Paste again</source>
      <translation>&amp;Вставити знову</translation>
    </message>
    <message>
      <source>&amp;Preset:</source>
      <translation>&amp;Шаблон:</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>Ви&amp;йти</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Зберегти</translation>
    </message>
    <message>
      <source>&amp;Save Anyway…</source>
      <translation>Усе одно &amp;зберегти…</translation>
    </message>
    <message>
      <source>&amp;Save As…</source>
      <translation>&amp;Зберегти як…</translation>
    </message>
    <message>
      <source>&amp;Seed</source>
      <translation>&amp;Зерно генератора</translation>
    </message>
    <message>
      <source>&amp;Students:</source>
      <translation>&amp;Студенти:</translation>
    </message>
    <message>
      <source>&amp;Title:</source>
      <translation>&amp;Назва:</translation>
    </message>
    <message>
      <source>&amp;Variant</source>
      <translation>&amp;Варіант</translation>
    </message>
    <message>
      <source>&amp;Variant:</source>
      <translation>&amp;Варіант:</translation>
    </message>
    <message>
      <source>&amp;Variants of each scheme</source>
      <translation>&amp;Варіантів на схему</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Вигляд</translation>
    </message>
    <message>
      <source>(a) Draw the state diagram. Mark each state with its operable and its failed components.</source>
      <translation>(а) Побудуйте граф станів. У кожному стані позначте, які компоненти працездатні, а які відмовили.</translation>
    </message>
    <message>
      <source>(a) State diagram</source>
      <translation>(а) Граф станів</translation>
    </message>
    <message>
      <source>(b) Equations and the Laplace system</source>
      <translation>(б) Рівняння та система в зображеннях за Лапласом</translation>
    </message>
    <message>
      <source>(b) Write the system of equations for the Laplace transforms of the state probabilities.</source>
      <translation>(б) Запишіть систему рівнянь для зображень за Лапласом імовірностей станів.</translation>
    </message>
    <message>
      <source>(c) Plot the point availability PA(t).</source>
      <translation>(в) Побудуйте графік функції готовності PA(t).</translation>
    </message>
    <message>
      <source>(c) Point availability</source>
      <translation>(в) Функція готовності</translation>
    </message>
    <message>
      <source>(d) Find the steady-state availability A to 6 decimals.</source>
      <translation>(г) Знайдіть коефіцієнт готовності A з точністю до 6 знаків після коми.</translation>
    </message>
    <message>
      <source>(d) Steady-state availability</source>
      <translation>(г) Коефіцієнт готовності</translation>
    </message>
    <message>
      <source>(e) Find the mean time to failure.</source>
      <translation>(д) Знайдіть середній наробіток до відмови.</translation>
    </message>
    <message>
      <source>(e) Mean time to failure</source>
      <translation>(д) Середній наробіток до відмови</translation>
    </message>
    <message>
      <source>1 while operable, 0 while failed</source>
      <translation>1 — робота, 0 — відмова</translation>
    </message>
    <message>
      <source>99.99 %, downtime 30 min or MTTF 10 y</source>
      <translation>99,99 %, простій 30 хв або MTTF 10 років</translation>
    </message>
    <message>
      <source>A and the failure frequency</source>
      <translation>Коефіцієнт готовності та частота відмов</translation>
    </message>
    <message>
      <source>A band such as SIL 3, or the largest acceptable PFDavg</source>
      <translation>Діапазон, наприклад SIL 3, або найбільше припустиме PFDavg</translation>
    </message>
    <message>
      <source>A bridge: two lines and two transformers, with a tie between them</source>
      <translation>Місткова схема: дві лінії та два трансформатори з перемичкою</translation>
    </message>
    <message>
      <source>A cell's own unit, as in “{text}”, is used in place of its heading's.</source>
      <translation>Одиниця в самій комірці, як у «{text}», використовується замість одиниці заголовка.</translation>
    </message>
    <message>
      <source>A colour names the component that fails or is repaired: {colours}</source>
      <translation>Кольором показано, який компонент відмовляє або відновлюється: {colours}</translation>
    </message>
    <message>
      <source>A common cause also strikes units outside it: {names}.</source>
      <translation>Спільна причина вражає й елементи поза нею: {names}.</translation>
    </message>
    <message>
      <source>A copy in a new tab, with its own results, closed forms and exports</source>
      <translation>Копія в новій вкладці, з власними результатами, формулами й експортом</translation>
    </message>
    <message>
      <source>A copy of an open document</source>
      <translation>Копія відкритого документа</translation>
    </message>
    <message>
      <source>A curve is not compared: {reason}.</source>
      <translation>Одна з кривих не порівнюється: {reason}.</translation>
    </message>
    <message>
      <source>A dash marks a value that does not exist, or a limit that does not apply.</source>
      <translation>Прочерк означає, що величини не існує або обмеження не діє.</translation>
    </message>
    <message>
      <source>A diagram's repairs wait for no crew.</source>
      <translation>Відновлення всередині графа не чекає на бригаду.</translation>
    </message>
    <message>
      <source>A disk array with double parity and imperfect coverage</source>
      <translation>Дисковий масив із подвійною парністю та неповним покриттям відмов</translation>
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols, so its roots are numbers.</source>
      <translation>Корені множника степеня 3 і вище не мають короткого запису в загальному вигляді, тому їх подано числами.</translation>
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols: give every parameter a value.</source>
      <translation>Корені множника степеня 3 і вище не мають короткого запису в загальному вигляді: задайте значення всіх параметрів.</translation>
    </message>
    <message>
      <source>A failed A, under a bar</source>
      <translation>A, що відмовив, з рискою зверху</translation>
    </message>
    <message>
      <source>A failure rate: taken as much smaller than the other rates in approximate formulas</source>
      <translation>Інтенсивність відмов: у наближених формулах вважається набагато меншою за решту</translation>
    </message>
    <message>
      <source>A file…</source>
      <translation>З файлу…</translation>
    </message>
    <message>
      <source>A fixed time runs out then, and the probability jumps to {p}.</source>
      <translation>У цей момент спливає фіксований час, і ймовірність стрибком стає рівною {p}.</translation>
    </message>
    <message>
      <source>A flight of three phases on three engines</source>
      <translation>Політ із трьох етапів на трьох двигунах</translation>
    </message>
    <message>
      <source>A folder for the exercises</source>
      <translation>Папка для вправ</translation>
    </message>
    <message>
      <source>A folder for the feedback</source>
      <translation>Папка для відгуків</translation>
    </message>
    <message>
      <source>A folder for the sheets and keys</source>
      <translation>Папка для завдань і розв’язань</translation>
    </message>
    <message>
      <source>A form in symbols is too long to read, and is left out.</source>
      <translation>Формулу в загальному вигляді пропущено, бо вона задовга.</translation>
    </message>
    <message>
      <source>A history can be played only on a drawn diagram.</source>
      <translation>Реалізацію можна показати лише на намальованому графі.</translation>
    </message>
    <message>
      <source>A list of arcs headed from, to and rate, or a square matrix of rates, also as code or LaTeX.</source>
      <translation>Список дуг із заголовками «з», «до» та «інтенсивність» або квадратна матриця інтенсивностей, зокрема як код чи LaTeX.</translation>
    </message>
    <message>
      <source>A mission goes through phases, each with its own values and failed states.</source>
      <translation>Завдання складається з етапів, кожен має свої значення та непрацездатні стани.</translation>
    </message>
    <message>
      <source>A model of blocks, or one drawn by hand</source>
      <translation>Структурна схема або намальований вручну граф</translation>
    </message>
    <message>
      <source>A name on each line. Variants are dealt in turn; to choose one, write “Ann Lee; 5.1”. With no list, files are written for each variant.</source>
      <translation>По одному імені в рядку. Варіанти роздаються по черзі; щоб задати варіант, напишіть «Анна Лі; 5.1». Без списку файли записуються для кожного варіанта.</translation>
    </message>
    <message>
      <source>A one-of-two safety function with a yearly test</source>
      <translation>Функція безпеки «один із двох» зі щорічним контролем</translation>
    </message>
    <message>
      <source>A or 1 − A is above 0 but below 1e-290: its digits and the mean times cannot be given.</source>
      <translation>A або 1 − A більше за 0, але менше за 1e-290: ні цього значення, ні середніх часів навести неможливо.</translation>
    </message>
    <message>
      <source>A page for each student</source>
      <translation>По сторінці для кожного студента</translation>
    </message>
    <message>
      <source>A part of the report is left out: {reason}.</source>
      <translation>Частину звіту пропущено: {reason}.</translation>
    </message>
    <message>
      <source>A plant's equations are written part by part. Click a part in the block diagram.</source>
      <translation>Рівняння установки записуються частинами. Клацніть частину на структурній схемі.</translation>
    </message>
    <message>
      <source>A power train: the grid, generators that may not start, and two UPS on one bus</source>
      <translation>Електропостачання: мережа, генератори, які можуть не запуститися, і два ДБЖ на одній шині</translation>
    </message>
    <message>
      <source>A printed matrix is rounded. For all the digits, give the code that makes it.</source>
      <translation>Виведену матрицю округлено. Щоб зберегти всі цифри, використайте код, який її задає.</translation>
    </message>
    <message>
      <source>A program on the student's own computer cannot stop a student who means to cheat.</source>
      <translation>Програма на комп’ютері студента не зупинить того, хто вирішив списати.</translation>
    </message>
    <message>
      <source>A protection loop: sensors, logic and valves</source>
      <translation>Контур захисту: датчики, логіка та клапани</translation>
    </message>
    <message>
      <source>A pumping station from blocks: one crew, the valve first</source>
      <translation>Насосна станція за структурною схемою: одна бригада, клапан першим</translation>
    </message>
    <message>
      <source>A question for each variant, as Moodle XML</source>
      <translation>Питання для кожного варіанта у форматі Moodle XML</translation>
    </message>
    <message>
      <source>A scale or unit is taken from “{text}”.</source>
      <translation>Множник або одиницю взято з «{text}».</translation>
    </message>
    <message>
      <source>A second clock beside the law that is there. The earlier one fires.</source>
      <translation>Другий відлік поруч із уже заданим законом. Спрацьовує раніший.</translation>
    </message>
    <message>
      <source>A separate unit in each of its places: {names}.</source>
      <translation>У кожному місці окремий елемент: {names}.</translation>
    </message>
    <message>
      <source>A spare's standby rate decides this. Select the group to change it.</source>
      <translation>Це визначає інтенсивність відмов у резерві. Щоб змінити, виділіть групу.</translation>
    </message>
    <message>
      <source>A standby block is taken as parallel: its waiting elements age like the working one.</source>
      <translation>Блок standby вважається паралельним: резервні елементи старіють так само, як робочий.</translation>
    </message>
    <message>
      <source>A standby keeps its first operable branches at work, as many as the picture shows, and the units of the others fail at their standby rates.</source>
      <translation>У групі з резервом працюють перші працездатні гілки, скільки показано на рисунку, а елементи решти відмовляють з інтенсивністю відмов у резерві.</translation>
    </message>
    <message>
      <source>A state gives the condition of each unit; states are numbered by how many have failed.</source>
      <translation>Стан системи задає стан кожного елемента; стани пронумеровано за кількістю елементів, що відмовили.</translation>
    </message>
    <message>
      <source>A state is a set of failed units; states are numbered by how many have failed.</source>
      <translation>Стан визначається набором елементів, що відмовили; стани пронумеровано за кількістю відмов.</translation>
    </message>
    <message>
      <source>A state, or several with commas between them</source>
      <translation>Стан або кілька через кому</translation>
    </message>
    <message>
      <source>A station whose pumps wear before they fail</source>
      <translation>Станція, насоси якої зношуються, перш ніж відмовити</translation>
    </message>
    <message>
      <source>A step that follows from your diagram keeps {kept}% of its points.</source>
      <translation>Крок, що випливає з вашого графа, зберігає {kept}% своїх балів.</translation>
    </message>
    <message>
      <source>A study no longer counts these former states: {states}.</source>
      <translation>Дослідження більше не враховує колишні стани: {states}.</translation>
    </message>
    <message>
      <source>A table of variants, as XLSX, CSV or TSV</source>
      <translation>Таблиця варіантів у форматі XLSX, CSV або TSV</translation>
    </message>
    <message>
      <source>A time, or an availability such as 99.5 %</source>
      <translation>Час або готовність, наприклад 99,5 %</translation>
    </message>
    <message>
      <source>A two-of-three safety function with a yearly test</source>
      <translation>Функція безпеки «два з трьох» зі щорічним контролем</translation>
    </message>
    <message>
      <source>A unit or a scale in a comment is not applied: “{text}”.</source>
      <translation>Одиницю або масштаб у коментарі не застосовано: «{text}».</translation>
    </message>
    <message>
      <source>A unit or a scale in words is not applied. By line: {lines}.</source>
      <translation>Одиницю або масштаб, указані словами, не враховано. За рядками: {lines}.</translation>
    </message>
    <message>
      <source>A unit that is a state diagram ({names}) moves by its own arcs, whatever the rest does and with no crew; what follows holds for the other units.</source>
      <translation>Елемент, заданий графом станів ({names}), переходить своїми дугами незалежно від решти й без бригади; подальше стосується інших елементів.</translation>
    </message>
    <message>
      <source>A value with bounds is sure to lie between them, and has only the digits that both share.</source>
      <translation>Значення з межами гарантовано лежить між ними й подане лише зі спільними для них цифрами.</translation>
    </message>
    <message>
      <source>A warm-standby pair in series with two of three</source>
      <translation>Пара з полегшеним резервом послідовно з «два з трьох»</translation>
    </message>
    <message>
      <source>A water works of 42 units, solved by parts (illustrative data)</source>
      <translation>Водопровідна станція із 42 елементів, розрахунок частинами (умовні дані)</translation>
    </message>
    <message>
      <source>A, any operable start</source>
      <translation>A, з будь-якого працездатного</translation>
    </message>
    <message>
      <source>About Sojourn</source>
      <translation>Про Sojourn</translation>
    </message>
    <message>
      <source>Above {count} states, only PA(t) and R(t) are turned back to time.</source>
      <translation>Якщо станів понад {count}, оригінали знаходяться лише для PA(t) і R(t).</translation>
    </message>
    <message>
      <source>Actual size</source>
      <translation>Справжній розмір</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Додати</translation>
    </message>
    <message>
      <source>Add a case</source>
      <translation>Додати випадок</translation>
    </message>
    <message>
      <source>Add a copy beside it</source>
      <translation>Додати поруч копію</translation>
    </message>
    <message>
      <source>Add a life</source>
      <translation>Додати наробіток</translation>
    </message>
    <message>
      <source>Add a new component in parallel</source>
      <translation>Додати новий компонент паралельно</translation>
    </message>
    <message>
      <source>Add a new component in series</source>
      <translation>Додати новий компонент послідовно</translation>
    </message>
    <message>
      <source>Add a parameter</source>
      <translation>Додати параметр</translation>
    </message>
    <message>
      <source>Add a phase</source>
      <translation>Додати етап</translation>
    </message>
    <message>
      <source>Add a spare that does not fail while it waits</source>
      <translation>Додати ненавантажений резерв: під час очікування він не відмовляє</translation>
    </message>
    <message>
      <source>Add a spare that fails as fast as at work</source>
      <translation>Додати навантажений резерв: він відмовляє так само часто, як у роботі</translation>
    </message>
    <message>
      <source>Add a spare that fails at a rate of its own</source>
      <translation>Додати полегшений резерв: він має власну інтенсивність відмов</translation>
    </message>
    <message>
      <source>Add a state</source>
      <translation>Додати стан</translation>
    </message>
    <message>
      <source>Add a state first.</source>
      <translation>Спершу додайте стан.</translation>
    </message>
    <message>
      <source>Add an arc</source>
      <translation>Додати дугу</translation>
    </message>
    <message>
      <source>Add an element</source>
      <translation>Додати елемент</translation>
    </message>
    <message>
      <source>Add an inspection</source>
      <translation>Додати контроль</translation>
    </message>
    <message>
      <source>Add arc</source>
      <translation>Додати дугу</translation>
    </message>
    <message>
      <source>Add arc to…</source>
      <translation>Провести дугу до…</translation>
    </message>
    <message>
      <source>Add in series</source>
      <translation>Додати послідовно</translation>
    </message>
    <message>
      <source>Add inspection move</source>
      <translation>Додати перехід під час контролю</translation>
    </message>
    <message>
      <source>Add inspection move to…</source>
      <translation>Додати перехід під час контролю до…</translation>
    </message>
    <message>
      <source>Add note</source>
      <translation>Додати нотатку</translation>
    </message>
    <message>
      <source>Add or delete a state or an arc</source>
      <translation>Додати або видалити стан чи дугу</translation>
    </message>
    <message>
      <source>Add state</source>
      <translation>Додати стан</translation>
    </message>
    <message>
      <source>Add that state to the selection</source>
      <translation>Додати цей стан до виділення</translation>
    </message>
    <message>
      <source>Add the probabilities of states</source>
      <translation>Додати ймовірності станів</translation>
    </message>
    <message>
      <source>Add the units that the structure lacks to it, in &amp;series</source>
      <translation>Додати відсутні елементи до структури &amp;послідовно</translation>
    </message>
    <message>
      <source>Add “{title}” in series</source>
      <translation>Додати «{title}» послідовно</translation>
    </message>
    <message>
      <source>Adding up lives</source>
      <translation>Підсумовування наробітків</translation>
    </message>
    <message>
      <source>After full restoration an element is as new, so the densities are convolutions:</source>
      <translation>Після повного відновлення елемент як новий, тому щільності є згортками:</translation>
    </message>
    <message>
      <source>After incomplete restoration each life has its own law, marked by its number in brackets:</source>
      <translation>За неповного відновлення кожен наробіток має свій закон; його номер зазначено в дужках:</translation>
    </message>
    <message>
      <source>After so many hours in service, how long until the next failure, and how long until an element fails that may not be restored again? List the product's elements to find out.</source>
      <translation>Виріб уже відпрацював певний час. Скільки лишилося до наступної відмови, а скільки — до відмови елемента, який більше не можна відновити? Щоб дізнатися, перелічіть елементи виробу.</translation>
    </message>
    <message>
      <source>After that the last phase goes on for ever: A and the MTTF count on it.</source>
      <translation>Далі останній етап триває нескінченно: із цього виходять коефіцієнт готовності та середній наробіток до відмови.</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Еталон</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>Вирівняти</translation>
    </message>
    <message>
      <source>Align in a column</source>
      <translation>Вирівняти у стовпець</translation>
    </message>
    <message>
      <source>Align in a row</source>
      <translation>Вирівняти в ряд</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Усі файли</translation>
    </message>
    <message>
      <source>All readable files</source>
      <translation>Усі підтримувані файли</translation>
    </message>
    <message>
      <source>Allowed downtime</source>
      <translation>Допустимий простій</translation>
    </message>
    <message>
      <source>Allowed downtime:</source>
      <translation>Допустимий простій:</translation>
    </message>
    <message>
      <source>Allowed level</source>
      <translation>Допустимий рівень</translation>
    </message>
    <message>
      <source>Allowed level:</source>
      <translation>Допустимий рівень:</translation>
    </message>
    <message>
      <source>Also plot at</source>
      <translation>Інші τ</translation>
    </message>
    <message>
      <source>Alt while dragging</source>
      <translation>Alt під час перетягування</translation>
    </message>
    <message>
      <source>Alt+Left, Alt+Right in the parameters</source>
      <translation>Alt+ліворуч, Alt+праворуч у параметрах</translation>
    </message>
    <message>
      <source>An aircraft that is lost from either state</source>
      <translation>Літак, який втрачають у будь-якому зі станів</translation>
    </message>
    <message>
      <source>An aircraft that is lost only when damaged</source>
      <translation>Літак, який втрачають лише пошкодженим</translation>
    </message>
    <message>
      <source>An aircraft that is lost only when sound</source>
      <translation>Літак, який втрачають лише справним</translation>
    </message>
    <message>
      <source>An arc is a transition, marked with its rate. A short arrow marks where the system starts, and the states in which it has failed are hatched.</source>
      <translation>Дуга позначає перехід, біля неї зазначено його інтенсивність. Коротка стрілка вказує на початковий стан; непрацездатні стани заштриховано.</translation>
    </message>
    <message>
      <source>An arc is listed more than once ({place}): its rates add.</source>
      <translation>Дугу зазначено кілька разів ({place}): її інтенсивності додаються.</translation>
    </message>
    <message>
      <source>An elasticity could not be found for these, so their rank says nothing: {names}.</source>
      <translation>Для цих параметрів еластичність знайти не вдалося, тому їхнє місце ні про що не свідчить: {names}.</translation>
    </message>
    <message>
      <source>An elasticity is the change of a measure, in per cent, for each per cent that a parameter grows.</source>
      <translation>Еластичність показує, на скільки відсотків змінюється показник, коли параметр зростає на один відсоток.</translation>
    </message>
    <message>
      <source>An element may be restored {l} times, and failure {p} ends its life. One life has the density {f} and the survival function {survival}; the time to failure {i} has {f_i} and {survival_i}. The readiness {K} is the probability that the life has not ended by {tau} and that no failure comes in the next {y}.</source>
      <translation>Допустима кількість відновлень елемента дорівнює {l}, і відмова з номером {p} вичерпує його ресурс. Один наробіток має щільність {f} і функцію надійності {survival}; наробіток до відмови з номером {i} — відповідно {f_i} і {survival_i}. Оперативна готовність {K} — це ймовірність того, що до моменту {tau} ресурс не вичерпано і протягом наступного часу {y} відмови не буде.</translation>
    </message>
    <message>
      <source>An exercise sheet and a worked key for each variant</source>
      <translation>Аркуш завдання та докладне розв’язання для кожного варіанта</translation>
    </message>
    <message>
      <source>An inspection can be set up only on a drawn diagram.</source>
      <translation>Контроль можна задати лише на намальованому графі.</translation>
    </message>
    <message>
      <source>An inspection every {period} makes the moves that are drawn dashed: {moves}.</source>
      <translation>Контроль із періодом {period} виконує переходи, показані штриховою лінією: {moves}.</translation>
    </message>
    <message>
      <source>An inspection every {period} {unit} makes the moves that are drawn dashed: {moves}.</source>
      <translation>Контроль із періодом {period} {unit} спричиняє переходи, показані пунктиром: {moves}.</translation>
    </message>
    <message>
      <source>An inspection every {period}, first at {first}, makes these moves: {moves}.</source>
      <translation>Контроль із періодом {period}, уперше в момент {first}, виконує переведення: {moves}.</translation>
    </message>
    <message>
      <source>An inspection moves a state to another one.</source>
      <translation>Контроль переводить стан в інший.</translation>
    </message>
    <message>
      <source>An open document. Tick it for the comparison and the design review; add a copy to keep it.</source>
      <translation>Відкритий документ. Позначте його для порівняння й аналізу проєкту; щоб зберегти, додайте копію.</translation>
    </message>
    <message>
      <source>An uncovered failure in it takes the whole plant down.</source>
      <translation>Непокрита відмова в ній зупиняє всю установку.</translation>
    </message>
    <message>
      <source>Another start</source>
      <translation>Інший початковий стан</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Відповідь</translation>
    </message>
    <message>
      <source>Answers</source>
      <translation>Відповіді</translation>
    </message>
    <message>
      <source>Answers and hints</source>
      <translation>Відповіді й підказки</translation>
    </message>
    <message>
      <source>Answers, sheets and keys</source>
      <translation>Відповіді, завдання й розв’язання</translation>
    </message>
    <message>
      <source>Appendix: the other states</source>
      <translation>Додаток: решта станів</translation>
    </message>
    <message>
      <source>Appendix: the solution</source>
      <translation>Додаток: розв’язання</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Застосувати</translation>
    </message>
    <message>
      <source>Arc</source>
      <translation>Дуга</translation>
    </message>
    <message>
      <source>Arcs</source>
      <translation>Дуги</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Стрілки</translation>
    </message>
    <message>
      <source>As a mean time, 1/{name} = {t} {unit}.</source>
      <translation>Відповідний середній час: 1/{name} = {t} {unit}.</translation>
    </message>
    <message>
      <source>As drawn, in no phase</source>
      <translation>Як на графі, поза етапами</translation>
    </message>
    <message>
      <source>As if this phase went on for ever, from the model's start.</source>
      <translation>Так, ніби цей етап триває вічно, від початкового стану моделі.</translation>
    </message>
    <message>
      <source>As typed</source>
      <translation>Як введено</translation>
    </message>
    <message>
      <source>Ask next time</source>
      <translation>Запитати наступного разу</translation>
    </message>
    <message>
      <source>Assume a crew for every unit</source>
      <translation>Прийняти бригаду на кожен елемент</translation>
    </message>
    <message>
      <source>Assume crews for all, and failures while down</source>
      <translation>Прийняти бригади для всіх і відмови під час простою</translation>
    </message>
    <message>
      <source>Assume that units fail while it is down</source>
      <translation>Прийняти, що відмови є й під час простою</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Припущення</translation>
    </message>
    <message>
      <source>At most {allowed} {unit} down in {period} {unit}: the chance is {chance}</source>
      <translation>Простій не більше {allowed} {unit} за {period} {unit}: імовірність {chance}</translation>
    </message>
    <message>
      <source>At t =</source>
      <translation>При t =</translation>
    </message>
    <message>
      <source>At t = {time} the system is down with probability {q}.</source>
      <translation>При t = {time} система непрацездатна з імовірністю {q}.</translation>
    </message>
    <message>
      <source>At the model's values it is off by {percent} %.</source>
      <translation>За значень із моделі його похибка становить {percent} %.</translation>
    </message>
    <message>
      <source>At the start all units are sound.</source>
      <translation>У початковий момент усі елементи працездатні.</translation>
    </message>
    <message>
      <source>At work</source>
      <translation>У роботі</translation>
    </message>
    <message>
      <source>At {root} it is:</source>
      <translation>При {root} він дорівнює:</translation>
    </message>
    <message>
      <source>At {start} the general solution gives the start probabilities, one equation for each state:</source>
      <translation>При {start} загальний розв’язок дає початкові ймовірності, звідки маємо по одному рівнянню на стан:</translation>
    </message>
    <message>
      <source>At {zero}, each {transform} becomes {time}, the mean time spent in state {i} before the first failure. The MTTF is their sum:</source>
      <translation>За {zero} кожне зображення {transform} переходить у {time} — середній час перебування в стані {i} до першої відмови. Середній наробіток до відмови MTTF дорівнює їхній сумі:</translation>
    </message>
    <message>
      <source>Availability</source>
      <translation>Готовність</translation>
    </message>
    <message>
      <source>Availability A</source>
      <translation>Коеф. готовності A</translation>
    </message>
    <message>
      <source>Availability PA(t)</source>
      <translation>Функція готовності PA(t)</translation>
    </message>
    <message>
      <source>Availability over the period</source>
      <translation>Готовність за період</translation>
    </message>
    <message>
      <source>Availability {a}</source>
      <translation>Коефіцієнт готовності {a}</translation>
    </message>
    <message>
      <source>Average unavailability, PFDavg: {value}</source>
      <translation>Середня неготовність, PFDavg: {value}</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <source>Back to the blocks</source>
      <translation>Назад до схеми</translation>
    </message>
    <message>
      <source>Back to the whole plant (Esc)</source>
      <translation>Назад до всієї установки (Esc)</translation>
    </message>
    <message>
      <source>Bend arc</source>
      <translation>Вигнути дугу</translation>
    </message>
    <message>
      <source>Bend the arc, or slide the rate along it</source>
      <translation>Вигнути дугу або посунути підпис уздовж неї</translation>
    </message>
    <message>
      <source>Birnbaum</source>
      <translation>За Бірнбаумом</translation>
    </message>
    <message>
      <source>Block diagram</source>
      <translation>Структурна схема</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Структурна схема</translation>
    </message>
    <message>
      <source>Blocks in it</source>
      <translation>Блоків</translation>
    </message>
    <message>
      <source>Blocks whose chain is too large to draw.</source>
      <translation>Блоки, ланцюг яких завеликий, щоб його намалювати.</translation>
    </message>
    <message>
      <source>Blue</source>
      <translation>Синій</translation>
    </message>
    <message>
      <source>Bounds</source>
      <translation>Межі</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Місток</translation>
    </message>
    <message>
      <source>Bring back the dismissed warnings</source>
      <translation>Повернути приховані зауваження</translation>
    </message>
    <message>
      <source>Build from blocks</source>
      <translation>Побудувати за схемою</translation>
    </message>
    <message>
      <source>By PFDavg, the present periods meet {target}.</source>
      <translation>За PFDavg теперішні періоди забезпечують {target}.</translation>
    </message>
    <message>
      <source>By PFDavg, the present periods miss {target}.</source>
      <translation>За PFDavg теперішні періоди не забезпечують {target}.</translation>
    </message>
    <message>
      <source>By PFH, which counts in high demand, they miss it.</source>
      <translation>За PFH, що важлива за частих запитів, мети не досягнуто.</translation>
    </message>
    <message>
      <source>By component</source>
      <translation>За компонентами</translation>
    </message>
    <message>
      <source>By state</source>
      <translation>За станами</translation>
    </message>
    <message>
      <source>By the method “{method}” this model is too long in symbols: give every parameter a value.</source>
      <translation>Методом «{method}» ця модель у буквеному вигляді надто громіздка: задайте значення всіх параметрів.</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Таблиця CSV</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <source>Cancel, or select nothing</source>
      <translation>Скасувати дію або зняти виділення</translation>
    </message>
    <message>
      <source>Cancelled: only some of the files are written.</source>
      <translation>Скасовано: записано лише частину файлів.</translation>
    </message>
    <message>
      <source>Cannot tell whether the target is met</source>
      <translation>Не можна сказати, чи виконано вимогу</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Випадок</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Випадки</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Chance alone puts about one point in twenty outside, and neighbours tend to go together.</source>
      <translation>Приблизно одна точка з двадцяти виходить за смугу випадково, причому сусідні зазвичай виходять разом.</translation>
    </message>
    <message>
      <source>Chance of keeping</source>
      <translation>Імовірність дотримання</translation>
    </message>
    <message>
      <source>Chance of missing</source>
      <translation>Імовірність перевищення</translation>
    </message>
    <message>
      <source>Chance of missing it: {chance}.</source>
      <translation>Імовірність перевищення: {chance}.</translation>
    </message>
    <message>
      <source>Chance of no downtime at all: {chance}.</source>
      <translation>Імовірність роботи без простою: {chance}.</translation>
    </message>
    <message>
      <source>Change a count</source>
      <translation>Змінити кількість</translation>
    </message>
    <message>
      <source>Change a law</source>
      <translation>Змінити закон</translation>
    </message>
    <message>
      <source>Change a limit</source>
      <translation>Змінити межу</translation>
    </message>
    <message>
      <source>Change a phase</source>
      <translation>Змінити етап</translation>
    </message>
    <message>
      <source>Change a probability</source>
      <translation>Зміна ймовірності</translation>
    </message>
    <message>
      <source>Change a rate</source>
      <translation>Змінити інтенсивність</translation>
    </message>
    <message>
      <source>Change a state</source>
      <translation>Змінити стан</translation>
    </message>
    <message>
      <source>Change a test</source>
      <translation>Змінити перевірку</translation>
    </message>
    <message>
      <source>Change an arc</source>
      <translation>Змінити дугу</translation>
    </message>
    <message>
      <source>Change inspection period</source>
      <translation>Змінити період контролю</translation>
    </message>
    <message>
      <source>Change marking</source>
      <translation>Змінити мітку</translation>
    </message>
    <message>
      <source>Change rate</source>
      <translation>Змінити інтенсивність</translation>
    </message>
    <message>
      <source>Change source…</source>
      <translation>Змінити початок дуги…</translation>
    </message>
    <message>
      <source>Change start</source>
      <translation>Змінити початкові умови</translation>
    </message>
    <message>
      <source>Change target…</source>
      <translation>Змінити кінець дуги…</translation>
    </message>
    <message>
      <source>Change the blocks</source>
      <translation>Змінити структурну схему</translation>
    </message>
    <message>
      <source>Change the conditions</source>
      <translation>Змінити умови</translation>
    </message>
    <message>
      <source>Change the method</source>
      <translation>Змінити метод</translation>
    </message>
    <message>
      <source>Change the report's options</source>
      <translation>Змінити налаштування звіту</translation>
    </message>
    <message>
      <source>Change the restoration</source>
      <translation>Змінити відновлення</translation>
    </message>
    <message>
      <source>Change the start</source>
      <translation>Змінити початкові умови</translation>
    </message>
    <message>
      <source>Change the time unit</source>
      <translation>Змінити одиницю часу</translation>
    </message>
    <message>
      <source>Change the title</source>
      <translation>Змінити назву</translation>
    </message>
    <message>
      <source>Change {name}</source>
      <translation>Змінити {name}</translation>
    </message>
    <message>
      <source>Changing each parameter</source>
      <translation>Варіювання параметрів</translation>
    </message>
    <message>
      <source>Character {position}: {cause}</source>
      <translation>Символ {position}: {cause}</translation>
    </message>
    <message>
      <source>Characteristic equation and its roots</source>
      <translation>Характеристичне рівняння та його корені</translation>
    </message>
    <message>
      <source>Chart and details</source>
      <translation>Графік і подробиці</translation>
    </message>
    <message>
      <source>Chebyshev series</source>
      <translation>ряд Чебишова</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Перевірка</translation>
    </message>
    <message>
      <source>Check a folder</source>
      <translation>Перевірка папки</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Перевірити знову</translation>
    </message>
    <message>
      <source>Check on the plot</source>
      <translation>Звірити</translation>
    </message>
    <message>
      <source>Check the labels, colours and rewards of states that turned operable or failed: {states}.</source>
      <translation>Перевірте мітки, кольори й доходи станів, у яких змінилася працездатність: {states}.</translation>
    </message>
    <message>
      <source>Check these before you hand it in: the report will list them. Click one to go to it.</source>
      <translation>Перевірте це перед здачею: зауваження потраплять до звіту. Клацніть зауваження, щоб перейти до нього.</translation>
    </message>
    <message>
      <source>Check which states the phases count as failed: the states have changed.</source>
      <translation>Перевірте, які стани вважаються відмовою у фазах: стани змінилися.</translation>
    </message>
    <message>
      <source>Checking the renewal equations</source>
      <translation>Перевірка рівнянь відновлення</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <translation>Вибрати файл…</translation>
    </message>
    <message>
      <source>Choose a folder or a zip of .sojourn files, or of PDF and DOCX reports.</source>
      <translation>Виберіть папку або архів із файлами .sojourn чи звітами PDF і DOCX.</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>Вибрати папку…</translation>
    </message>
    <message>
      <source>Choose a phase above the diagram.</source>
      <translation>Виберіть етап над графом.</translation>
    </message>
    <message>
      <source>Choose a reference, and a folder of .sojourn files.</source>
      <translation>Виберіть еталон і папку з файлами .sojourn.</translation>
    </message>
    <message>
      <source>Choose a zip…</source>
      <translation>Вибрати архів…</translation>
    </message>
    <message>
      <source>Choose states</source>
      <translation>Вибрати стани</translation>
    </message>
    <message>
      <source>Choose the folder…</source>
      <translation>Вибрати папку…</translation>
    </message>
    <message>
      <source>Click a part to see its state diagram and equations.</source>
      <translation>Клацніть частину, щоб побачити її граф і рівняння.</translation>
    </message>
    <message>
      <source>Click a structure and type it, like {example}</source>
      <translation>Клацніть структуру та введіть її, наприклад {example}</translation>
    </message>
    <message>
      <source>Click a unit, or a smaller group, to see its state diagram.</source>
      <translation>Клацніть елемент або меншу групу, щоб побачити граф станів.</translation>
    </message>
    <message>
      <source>Click here for a first component and add to it with the buttons, or type the structure below.</source>
      <translation>Клацніть тут, щоб створити перший компонент, і добудуйте схему кнопками або введіть структуру нижче.</translation>
    </message>
    <message>
      <source>Clocks</source>
      <translation>Часи</translation>
    </message>
    <message>
      <source>Clocks and holding times</source>
      <translation>Часи переходів і перебування</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрити</translation>
    </message>
    <message>
      <source>Close this tab</source>
      <translation>Закрити вкладку</translation>
    </message>
    <message>
      <source>Closed form</source>
      <translation>За формулою</translation>
    </message>
    <message>
      <source>Closed forms</source>
      <translation>Формули</translation>
    </message>
    <message>
      <source>Closed forms do not cover periodic inspection; the numeric results do.</source>
      <translation>Формули не враховують періодичного контролю; числові результати враховують.</translation>
    </message>
    <message>
      <source>Closed forms do not cover phases; the numeric results do.</source>
      <translation>Формули не враховують етапи; числові результати враховують.</translation>
    </message>
    <message>
      <source>Closed forms need constant rates, and this model has laws on its arcs.</source>
      <translation>Для формул потрібні сталі інтенсивності, а на дугах цієї моделі задано закони розподілу.</translation>
    </message>
    <message>
      <source>Cold standby</source>
      <translation>Ненавантажений</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Колір</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Стовпець</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Стовпці</translation>
    </message>
    <message>
      <source>Columns of the table…</source>
      <translation>Стовпці таблиці…</translation>
    </message>
    <message>
      <source>Columns that are not read: {names}.</source>
      <translation>Не читаються стовпці: {names}.</translation>
    </message>
    <message>
      <source>Columns {left} to {right} of {matrix}:</source>
      <translation>Стовпці {left}–{right} матриці {matrix}:</translation>
    </message>
    <message>
      <source>Columns…</source>
      <translation>Стовпці…</translation>
    </message>
    <message>
      <source>Combining the parts</source>
      <translation>Об’єднання частин</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Команда</translation>
    </message>
    <message>
      <source>Common cause</source>
      <translation>Спільна причина</translation>
    </message>
    <message>
      <source>Common cause ({names}): a unit at work fails by itself at (1 − β)λ, and one event at βλ fails all the component's sound units, waiting ones too.</source>
      <translation>Спільна причина ({names}): елемент у роботі відмовляє сам з інтенсивністю (1 − β)λ, а одна подія з інтенсивністю βλ виводить з ладу всі справні елементи компонента, зокрема резервні.</translation>
    </message>
    <message>
      <source>Common cause, detected</source>
      <translation>Спільна причина, виявлювані</translation>
    </message>
    <message>
      <source>Comparing with the reference</source>
      <translation>Порівняння з еталоном</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Порівняння</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Компонент</translation>
    </message>
    <message>
      <source>Components</source>
      <translation>Компоненти</translation>
    </message>
    <message>
      <source>Components get their colours from markings such as A !B. There are none yet.</source>
      <translation>Компоненти отримують кольори за мітками на зразок A !B. Їх ще немає.</translation>
    </message>
    <message>
      <source>Components listed: the first {shown} of {count}.</source>
      <translation>Наведено перші компоненти: {shown} з {count}.</translation>
    </message>
    <message>
      <source>Components listed: {shown} of {count}, the most critical first.</source>
      <translation>Наведено компонентів: {shown} з {count}, починаючи з найкритичніших.</translation>
    </message>
    <message>
      <source>Components not listed: {count}.</source>
      <translation>Не показано компонентів: {count}.</translation>
    </message>
    <message>
      <source>Components with their rates, copied in a spreadsheet or read from a file</source>
      <translation>Компоненти з інтенсивностями з електронної таблиці або файлу</translation>
    </message>
    <message>
      <source>Components: {count}. Units: {units}.</source>
      <translation>Компонентів: {count}. Елементів: {units}.</translation>
    </message>
    <message>
      <source>Compute again</source>
      <translation>Перерахувати</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Розрахунок</translation>
    </message>
    <message>
      <source>Computed points inside the band: {inside} of {count}</source>
      <translation>Розрахункових точок усередині смуги: {inside} з {count}</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Довірча ймовірність</translation>
    </message>
    <message>
      <source>Constants from the start</source>
      <translation>Сталі з початкових умов</translation>
    </message>
    <message>
      <source>Convert the rates and times from “{old}” to “{new}”?</source>
      <translation>Перерахувати інтенсивності й часи з «{old}» у «{new}»?</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Копій</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Копіювати</translation>
    </message>
    <message>
      <source>Copy all the numbers</source>
      <translation>Копіювати всі показники</translation>
    </message>
    <message>
      <source>Copy as ASCII for programs</source>
      <translation>Копіювати як ASCII для програм</translation>
    </message>
    <message>
      <source>Copy as LaTeX</source>
      <translation>Копіювати як LaTeX</translation>
    </message>
    <message>
      <source>Copy as MathML for Word</source>
      <translation>Копіювати як MathML для Word</translation>
    </message>
    <message>
      <source>Copy as a picture</source>
      <translation>Копіювати як рисунок</translation>
    </message>
    <message>
      <source>Copy as plain text</source>
      <translation>Копіювати як текст</translation>
    </message>
    <message>
      <source>Copy it with its headings from a spreadsheet or a document</source>
      <translation>Скопіюйте її разом із заголовками з електронної таблиці чи документа</translation>
    </message>
    <message>
      <source>Copy or export it</source>
      <translation>Копіювати або експортувати</translation>
    </message>
    <message>
      <source>Copy the diagram as PDF</source>
      <translation>Копіювати граф як PDF</translation>
    </message>
    <message>
      <source>Copy the diagram as PNG</source>
      <translation>Копіювати граф як PNG</translation>
    </message>
    <message>
      <source>Copy the diagram as SVG</source>
      <translation>Копіювати граф як SVG</translation>
    </message>
    <message>
      <source>Copy the diagram as TikZ</source>
      <translation>Копіювати граф як TikZ</translation>
    </message>
    <message>
      <source>Copy the formulas</source>
      <translation>Копіювати формули</translation>
    </message>
    <message>
      <source>Copy the picture</source>
      <translation>Копіювати рисунок</translation>
    </message>
    <message>
      <source>Copy the points</source>
      <translation>Копіювати точки</translation>
    </message>
    <message>
      <source>Copy the rows in a spreadsheet, or choose a file. A list has a column of names, and others such as quantity, failure rate or MTBF, and MTTR.</source>
      <translation>Скопіюйте рядки в електронній таблиці або виберіть файл. У списку є стовпець імен та інші: кількість, інтенсивність відмов або MTBF, MTTR.</translation>
    </message>
    <message>
      <source>Copy the system</source>
      <translation>Копіювати систему</translation>
    </message>
    <message>
      <source>Copy the system as {language} code</source>
      <translation>Копіювати систему як код {language}</translation>
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation>Копіювати всю таблицю</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Витрати</translation>
    </message>
    <message>
      <source>Cost of each firing</source>
      <translation>Витрати на перехід</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>К-сть</translation>
    </message>
    <message>
      <source>Counting the downtime</source>
      <translation>Підрахунок простою</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Покриття</translation>
    </message>
    <message>
      <source>Coverage ({names}): a unit's own failure at work is uncovered, and marked *, with probability 1 − c; the system is then down until the unit is recovered or, with no recovery rate, repaired.</source>
      <translation>Покриття ({names}): власна відмова елемента в роботі з імовірністю 1 − c не покрита й позначається *; система тоді непрацездатна до реконфігурації або, якщо її інтенсивність не задано, до відновлення елемента.</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>Критичність</translation>
    </message>
    <message>
      <source>Criticality is the share of that probability which is due to the unit. The system is RAW times as likely to be down while the unit is failed, and RRW times less likely while it is operable. Birnbaum’s measure is the difference between those two probabilities.</source>
      <translation>Критичність — частка цієї ймовірності, спричинена елементом. Коли елемент відмовив, імовірність непрацездатності системи в RAW разів більша, а коли він працездатний — у RRW разів менша. Значущість за Бірнбаумом — різниця цих двох імовірностей.</translation>
    </message>
    <message>
      <source>Criticality on the blocks</source>
      <translation>Критичність на структурній схемі</translation>
    </message>
    <message>
      <source>Ctrl+Shift+arrows</source>
      <translation>Ctrl+Shift+стрілки</translation>
    </message>
    <message>
      <source>Ctrl+arrows</source>
      <translation>Ctrl+стрілки</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Криві</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Вирізати</translation>
    </message>
    <message>
      <source>DC: the share of the failures that are known at once, such as 90 %. The rest stay hidden until a test finds them.</source>
      <translation>DC: частка відмов, які виявляються одразу, наприклад 90 %. Решта прихована, доки її не знайде перевірка.</translation>
    </message>
    <message>
      <source>Damage arriving as a Poisson flow</source>
      <translation>Пуассонівський потік пошкоджень</translation>
    </message>
    <message>
      <source>Damage by wear: a Weibull law</source>
      <translation>Пошкодження від зносу: закон Вейбулла</translation>
    </message>
    <message>
      <source>Damaged but working:</source>
      <translation>Пошкодження:</translation>
    </message>
    <message>
      <source>Dangerous failures (PFH)</source>
      <translation>Небезпечні відмови (PFH)</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Темна</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Вихідні дані</translation>
    </message>
    <message>
      <source>Deal anew</source>
      <translation>Роздати наново</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Видалити</translation>
    </message>
    <message>
      <source>Delete a parameter</source>
      <translation>Видалити параметр</translation>
    </message>
    <message>
      <source>Delete the parameter</source>
      <translation>Видалити параметр</translation>
    </message>
    <message>
      <source>Delete the selected cases</source>
      <translation>Видалити вибрані випадки</translation>
    </message>
    <message>
      <source>Delete the selected components</source>
      <translation>Видалити вибрані компоненти</translation>
    </message>
    <message>
      <source>Delete the selected rows</source>
      <translation>Видалити вибрані рядки</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Щільність</translation>
    </message>
    <message>
      <source>Density of the time to failure</source>
      <translation>Щільність наробітку до відмови</translation>
    </message>
    <message>
      <source>Derivation</source>
      <translation>Виведення</translation>
    </message>
    <message>
      <source>Design review: results first</source>
      <translation>Аналіз проєкту: спочатку результати</translation>
    </message>
    <message>
      <source>Diagnostic coverage</source>
      <translation>Охоплення діагностикою</translation>
    </message>
    <message>
      <source>Diagram</source>
      <translation>Граф</translation>
    </message>
    <message>
      <source>Diagram as a picture…</source>
      <translation>Граф як рисунок…</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Різницеві</translation>
    </message>
    <message>
      <source>Difference equations</source>
      <translation>Різницеві рівняння</translation>
    </message>
    <message>
      <source>Digits, with nothing selected</source>
      <translation>Цифри, коли нічого не виділено</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Відкинути</translation>
    </message>
    <message>
      <source>Dismiss this warning</source>
      <translation>Приховати це зауваження</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>Розподілити</translation>
    </message>
    <message>
      <source>Distribute horizontally</source>
      <translation>Розподілити по горизонталі</translation>
    </message>
    <message>
      <source>Distribute vertically</source>
      <translation>Розподілити по вертикалі</translation>
    </message>
    <message>
      <source>Do not snap</source>
      <translation>Без прив’язки</translation>
    </message>
    <message>
      <source>Does the exponential assumption matter?</source>
      <translation>Чи важливе припущення про експоненційність?</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>Не зберігати</translation>
    </message>
    <message>
      <source>Double-click a state, arc or note</source>
      <translation>Подвійне клацання на стані, дузі, нотатці</translation>
    </message>
    <message>
      <source>Double-click the paper</source>
      <translation>Подвійне клацання на полотні</translation>
    </message>
    <message>
      <source>Double-click the paper or press Insert to add a state.</source>
      <translation>Щоб додати стан, двічі клацніть на полотні або натисніть Insert.</translation>
    </message>
    <message>
      <source>Double-click to add a state. Drag from its rim to draw an arc.</source>
      <translation>Двічі клацніть, щоб додати стан. Потягніть від його краю, щоб провести дугу.</translation>
    </message>
    <message>
      <source>Double-click to rename it in every rate</source>
      <translation>Двічі клацніть, щоб перейменувати в усіх інтенсивностях</translation>
    </message>
    <message>
      <source>Downtime by failed state</source>
      <translation>Простій за станами відмови</translation>
    </message>
    <message>
      <source>Downtime by failed units</source>
      <translation>Простій за елементами, що відмовили</translation>
    </message>
    <message>
      <source>Downtime by minimal cut set; they may overlap</source>
      <translation>Простій за мінімальними перерізами; вони можуть перетинатися</translation>
    </message>
    <message>
      <source>Downtime per year</source>
      <translation>Простій за рік</translation>
    </message>
    <message>
      <source>Downtime per year, in hours: {hours}</source>
      <translation>Простій за рік, у годинах: {hours}</translation>
    </message>
    <message>
      <source>Drag an arc or its rate</source>
      <translation>Потягнути дугу або її інтенсивність</translation>
    </message>
    <message>
      <source>Drag an end of the selected arc</source>
      <translation>Потягнути кінець виділеної дуги</translation>
    </message>
    <message>
      <source>Drag from a state's rim</source>
      <translation>Потягнути від краю стану</translation>
    </message>
    <message>
      <source>Drag on the paper; Shift+click</source>
      <translation>Протягнути по полотну; Shift+клацання</translation>
    </message>
    <message>
      <source>Drag to draw an arc</source>
      <translation>Потягніть, щоб провести дугу</translation>
    </message>
    <message>
      <source>Drag to vary {name} on a logarithmic scale</source>
      <translation>Потягніть, щоб змінювати {name} за логарифмічною шкалою</translation>
    </message>
    <message>
      <source>Draw a new table from ranges</source>
      <translation>Скласти нову таблицю за діапазонами</translation>
    </message>
    <message>
      <source>Draw an arc, to a state or to a new one</source>
      <translation>Провести дугу, можна до нового стану</translation>
    </message>
    <message>
      <source>Draw as one state those that differ only in which of some like units have failed.</source>
      <translation>Стани, що різняться лише тим, які з однакових елементів відмовили, зобразіть як один.</translation>
    </message>
    <message>
      <source>Draw its inside</source>
      <translation>Намалювати його граф</translation>
    </message>
    <message>
      <source>Draw the closed form of PA(t) over the numeric curve</source>
      <translation>Накласти криву PA(t), побудовану за формулою, на чисельну</translation>
    </message>
    <message>
      <source>Draw the states</source>
      <translation>Намалювати граф</translation>
    </message>
    <message>
      <source>Draw the variants</source>
      <translation>Скласти</translation>
    </message>
    <message>
      <source>Drawing the curve</source>
      <translation>Побудова кривої</translation>
    </message>
    <message>
      <source>Drawing variants</source>
      <translation>Складання варіантів</translation>
    </message>
    <message>
      <source>Drop it and go on</source>
      <translation>Відкинути й продовжити</translation>
    </message>
    <message>
      <source>Drop this text</source>
      <translation>Відкинути цей текст</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Дублювати</translation>
    </message>
    <message>
      <source>Duplicate the element</source>
      <translation>Дублювати елемент</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Тривалість</translation>
    </message>
    <message>
      <source>During it</source>
      <translation>Протягом етапу</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>&amp;Приклади</translation>
    </message>
    <message>
      <source>Each arc at a state gives one term in the derivative of its probability: the rate of the arc times the probability of the state that it leaves, with a plus if it comes in and a minus if it goes out.</source>
      <translation>Кожна дуга, пов’язана зі станом, дає один доданок у похідній його ймовірності: інтенсивність дуги, помножену на ймовірність стану, з якого вона виходить, — зі знаком плюс для вхідної дуги та мінус для вихідної.</translation>
    </message>
    <message>
      <source>Each failed unit has a repairer of its own.</source>
      <translation>Відновлення необмежене: кожен елемент, що відмовив, має свою бригаду.</translation>
    </message>
    <message>
      <source>Each fault costs a fifth of the diagram's points.</source>
      <translation>Кожна помилка коштує п’ятої частини балів за граф.</translation>
    </message>
    <message>
      <source>Each law is set against the constant rate that has the same mean.</source>
      <translation>Кожен закон порівнюється зі сталою інтенсивністю за того самого середнього.</translation>
    </message>
    <message>
      <source>Each operable state ({states}) has the probability {share} at the start.</source>
      <translation>Початкова ймовірність кожного працездатного стану ({states}) дорівнює {share}.</translation>
    </message>
    <message>
      <source>Each phase has its own values and failed states, and the probabilities carry over.</source>
      <translation>Кожен етап має свої значення та непрацездатні стани, а ймовірності переходять від етапу до етапу.</translation>
    </message>
    <message>
      <source>Each phase starts from the probabilities with which the one before it ends.</source>
      <translation>Кожен етап починається з імовірностей, якими закінчився попередній.</translation>
    </message>
    <message>
      <source>Each row gives one arc, by “{rate}” or by “{back}”.</source>
      <translation>Кожен рядок задає одну дугу: за «{rate}» або за «{back}».</translation>
    </message>
    <message>
      <source>Each row gives two arcs: “{rate}” leads to its target, and “{back}” leads back.</source>
      <translation>Кожен рядок задає дві дуги: «{rate}» веде в кінцевий стан, а «{back}» — назад.</translation>
    </message>
    <message>
      <source>Each student's variant</source>
      <translation>Варіант кожного студента</translation>
    </message>
    <message>
      <source>Each subsystem, solved alone</source>
      <translation>Кожна підсистема окремо</translation>
    </message>
    <message>
      <source>Each transform is split into partial fractions, one for each pole:</source>
      <translation>Розкладемо кожне зображення на елементарні дроби, по одному на полюс:</translation>
    </message>
    <message>
      <source>Earlier</source>
      <translation>Раніше</translation>
    </message>
    <message>
      <source>Economic</source>
      <translation>Економ.</translation>
    </message>
    <message>
      <source>Edit its marking, rate or text</source>
      <translation>Змінити мітку, інтенсивність або текст</translation>
    </message>
    <message>
      <source>Edit marking, rate or text</source>
      <translation>Змінити мітку, інтенсивність або текст</translation>
    </message>
    <message>
      <source>Edit note</source>
      <translation>Змінити нотатку</translation>
    </message>
    <message>
      <source>Edit the blocks</source>
      <translation>Змінити схему</translation>
    </message>
    <message>
      <source>Edit the cell</source>
      <translation>Редагувати клітинку</translation>
    </message>
    <message>
      <source>Eigenvectors</source>
      <translation>Власні вектори</translation>
    </message>
    <message>
      <source>Elapsed τ</source>
      <translation>Наробіток τ</translation>
    </message>
    <message>
      <source>Elasticities</source>
      <translation>Еластичності</translation>
    </message>
    <message>
      <source>Elasticity of MTTF</source>
      <translation>Еластичність MTTF</translation>
    </message>
    <message>
      <source>Elasticity of unavailability</source>
      <translation>Еластичність неготовності</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Елемент</translation>
    </message>
    <message>
      <source>Element {name} is not in the structure: it counts in the product's life, not its readiness.</source>
      <translation>Елемента {name} немає у структурі: його враховано в ресурсі виробу, але не в оперативній готовності.</translation>
    </message>
    <message>
      <source>Element {name}: states by the number of failures</source>
      <translation>Елемент {name}: стани за кількістю відмов</translation>
    </message>
    <message>
      <source>Element {name}: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation>Елемент {name}: точність 1e-6 не гарантовано. Відносна похибка може сягати {error}.</translation>
    </message>
    <message>
      <source>Element {name}: the key “{key}” is ignored.</source>
      <translation>Елемент {name}: ключ «{key}» пропущено.</translation>
    </message>
    <message>
      <source>Elements</source>
      <translation>Елементи</translation>
    </message>
    <message>
      <source>Eliminating states</source>
      <translation>Виключення станів</translation>
    </message>
    <message>
      <source>Embedded chain</source>
      <translation>Вкладений ланцюг</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Кінець</translation>
    </message>
    <message>
      <source>End of the time axis</source>
      <translation>Кінець осі часу</translation>
    </message>
    <message>
      <source>End of the time range</source>
      <translation>Кінець інтервалу часу</translation>
    </message>
    <message>
      <source>End of the time range. Leave it empty to have it chosen.</source>
      <translation>Кінець інтервалу часу. Залиште порожнім для автоматичного вибору.</translation>
    </message>
    <message>
      <source>Enlarge or restore this panel</source>
      <translation>Розгорнути або відновити панель</translation>
    </message>
    <message>
      <source>Enter or F2 in a table</source>
      <translation>Enter або F2 в таблиці</translation>
    </message>
    <message>
      <source>Equations</source>
      <translation>Рівняння</translation>
    </message>
    <message>
      <source>Equations are written for models that are small enough to draw.</source>
      <translation>Рівняння виписуються лише для моделей, які можна намалювати.</translation>
    </message>
    <message>
      <source>Esc</source>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Esc twice, then Tab</source>
      <translation>Двічі Esc, потім Tab</translation>
    </message>
    <message>
      <source>Estimated relative error: {error}</source>
      <translation>Оцінка відносної похибки: {error}</translation>
    </message>
    <message>
      <source>Every clock starts anew on entering a state. F with a bar is the probability that a clock is still running, f its density, S the probability of still being in the state, and q the density with which an arc fires first.</source>
      <translation>Під час входу в стан усі часи відлічуються заново. F з рискою — імовірність того, що час іще не сплив, f — його щільність, S — імовірність іще залишатися в стані, q — щільність, з якою дуга спрацьовує першою.</translation>
    </message>
    <message>
      <source>Every entry is multiplied by {factor}.</source>
      <translation>Кожен елемент помножено на {factor}.</translation>
    </message>
    <message>
      <source>Every rate is constant, so times to failure and to repair are exponential.</source>
      <translation>Усі інтенсивності сталі, тому час до відмови й час відновлення розподілені експоненційно.</translation>
    </message>
    <message>
      <source>Every value of {names} differs from the table before: check its unit under Columns.</source>
      <translation>Усі значення {names} відрізняються від попередньої таблиці: перевірте одиницю на вкладці «Стовпці».</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Точно</translation>
    </message>
    <message>
      <source>Exact values</source>
      <translation>Точні значення</translation>
    </message>
    <message>
      <source>Example course</source>
      <translation>Приклад курсу</translation>
    </message>
    <message>
      <source>Example scheme {scheme}</source>
      <translation>Приклад схеми {scheme}</translation>
    </message>
    <message>
      <source>Excel 97–2003 workbook</source>
      <translation>Книга Excel 97–2003</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Книга Excel</translation>
    </message>
    <message>
      <source>Excel workbook (.xlsx)…</source>
      <translation>Книга Excel (.xlsx)…</translation>
    </message>
    <message>
      <source>Exercise</source>
      <translation>Вправа</translation>
    </message>
    <message>
      <source>Exercise sheet</source>
      <translation>Завдання</translation>
    </message>
    <message>
      <source>Expanded and factored, this is the characteristic equation:</source>
      <translation>Розкривши визначник і розклавши його на множники, отримуємо характеристичне рівняння:</translation>
    </message>
    <message>
      <source>Expected number of failures</source>
      <translation>Очікувана кількість відмов</translation>
    </message>
    <message>
      <source>Exponential assumption</source>
      <translation>Припущення про експоненційність</translation>
    </message>
    <message>
      <source>Export or copy the plot</source>
      <translation>Експортувати або копіювати графік</translation>
    </message>
    <message>
      <source>Export the diagram</source>
      <translation>Експорт графа</translation>
    </message>
    <message>
      <source>Export the model</source>
      <translation>Експорт моделі</translation>
    </message>
    <message>
      <source>Export the picture</source>
      <translation>Експорт рисунка</translation>
    </message>
    <message>
      <source>Export the picture…</source>
      <translation>Експорт рисунка…</translation>
    </message>
    <message>
      <source>Export the plot</source>
      <translation>Експорт графіка</translation>
    </message>
    <message>
      <source>Export the plot…</source>
      <translation>Експорт графіка…</translation>
    </message>
    <message>
      <source>Export the table</source>
      <translation>Експорт таблиці</translation>
    </message>
    <message>
      <source>Export the table…</source>
      <translation>Експорт таблиці…</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Відмова</translation>
    </message>
    <message>
      <source>Failed by its end</source>
      <translation>Відмова до його кінця</translation>
    </message>
    <message>
      <source>Failed state</source>
      <translation>Стан відмови</translation>
    </message>
    <message>
      <source>Failed states</source>
      <translation>Непрацездатні стани</translation>
    </message>
    <message>
      <source>Failed states are marked for this phase alone</source>
      <translation>Відмови позначаються лише для цього етапу</translation>
    </message>
    <message>
      <source>Failed states: {failed} of {all}</source>
      <translation>Станів відмови: {failed} з {all}</translation>
    </message>
    <message>
      <source>Failed units</source>
      <translation>Елементи, що відмовили</translation>
    </message>
    <message>
      <source>Failed:</source>
      <translation>Відмова:</translation>
    </message>
    <message>
      <source>Fails in it</source>
      <translation>Відмова на етапі</translation>
    </message>
    <message>
      <source>Failure density</source>
      <translation>Щільність відмов</translation>
    </message>
    <message>
      <source>Failure frequency</source>
      <translation>Параметр потоку відмов</translation>
    </message>
    <message>
      <source>Failure of the product</source>
      <translation>Відмова виробу</translation>
    </message>
    <message>
      <source>Failure rate</source>
      <translation>Інт. відмов</translation>
    </message>
    <message>
      <source>Failure to start</source>
      <translation>Відмова під час пуску</translation>
    </message>
    <message>
      <source>Failure to start ({names}): a waiting unit that is called to work fails at once with probability q, unless it has just been repaired.</source>
      <translation>Відмова під час запуску ({names}): резервний елемент під час увімкнення в роботу одразу відмовляє з імовірністю q, якщо його не було щойно відновлено.</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Відмов</translation>
    </message>
    <message>
      <source>Failures a year: {number}</source>
      <translation>Відмов на рік: {number}</translation>
    </message>
    <message>
      <source>Failures are too rare for this simulation to see: {failed} of {runs} runs failed. It neither confirms nor refutes the computed curves.</source>
      <translation>Відмови надто рідкісні для цієї імітації: прогонів із відмовою — {failed} з {runs}. Вона не підтверджує і не спростовує розрахункових кривих.</translation>
    </message>
    <message>
      <source>Failures that defeat redundancy</source>
      <translation>Відмови, від яких не рятує резерв</translation>
    </message>
    <message>
      <source>Faults: {count}.</source>
      <translation>Помилок: {count}.</translation>
    </message>
    <message>
      <source>Feedback</source>
      <translation>Відгук про роботу</translation>
    </message>
    <message>
      <source>Figure {number}.</source>
      <translation>Рисунок {number}.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Файли</translation>
    </message>
    <message>
      <source>Files passed over, as they hold no model: {count} ({names})</source>
      <translation>Пропущено файлів без моделі: {count} ({names})</translation>
    </message>
    <message>
      <source>Files that exist already: {count}, such as {name}. Replace them?</source>
      <translation>Уже наявних файлів: {count}, наприклад {name}. Замінити їх?</translation>
    </message>
    <message>
      <source>Files that students open in Sojourn, draw in and hand in</source>
      <translation>Файли, які студенти відкривають у Sojourn, виконують і здають</translation>
    </message>
    <message>
      <source>Find A and the MTTF with the start equally likely in any operable state.</source>
      <translation>Знайдіть коефіцієнт готовності та середній наробіток до відмови, вважаючи всі працездатні початкові стани рівноймовірними.</translation>
    </message>
    <message>
      <source>Find a component</source>
      <translation>Знайти компонент</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>Знайти на сторінці</translation>
    </message>
    <message>
      <source>Find the fewest restorations that give each group this γ-percent residual life</source>
      <translation>Знайти найменшу кількість відновлень, що дає кожній групі такий гамма-відсотковий залишковий ресурс</translation>
    </message>
    <message>
      <source>Find:</source>
      <translation>Знайти:</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <source>Finding the cut sets</source>
      <translation>Пошук перерізів</translation>
    </message>
    <message>
      <source>Finding the likeliest states</source>
      <translation>Пошук найімовірніших станів</translation>
    </message>
    <message>
      <source>Finding the readiness</source>
      <translation>Розрахунок оперативної готовності</translation>
    </message>
    <message>
      <source>Finding the residual life</source>
      <translation>Розрахунок залишкового ресурсу</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <source>Findings not listed: {count}.</source>
      <translation>Не показано зауважень: {count}.</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>Зауважень: {count}</translation>
    </message>
    <message>
      <source>First at:</source>
      <translation>Перший у момент:</translation>
    </message>
    <message>
      <source>First failure</source>
      <translation>Перша відмова</translation>
    </message>
    <message>
      <source>First test</source>
      <translation>Перша перевірка</translation>
    </message>
    <message>
      <source>First value</source>
      <translation>Перше значення</translation>
    </message>
    <message>
      <source>Fit the diagram</source>
      <translation>Показати весь граф</translation>
    </message>
    <message>
      <source>Fixed times go round many times, so R(t) is compared only up to t = {time}.</source>
      <translation>Сталі часи повторюються багато разів, тому R(t) порівнюється лише до t = {time}.</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Позначки</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>Як у системі</translation>
    </message>
    <message>
      <source>Following the curve</source>
      <translation>Перегляд кривої</translation>
    </message>
    <message>
      <source>Follows the structure, and cannot be edited</source>
      <translation>Випливає зі структури й не редагується</translation>
    </message>
    <message>
      <source>For a group of {m} like elements, the γ-percent life solves {life}, and the γ-percent residual life solves {residual}. The customary estimate for the product is the least over its groups. That is optimistic: the exact value solves</source>
      <translation>Для групи з {m} однакових елементів гамма-відсотковий ресурс знаходимо з рівняння {life}, а гамма-відсотковий залишковий ресурс — з рівняння {residual}. За ресурс виробу зазвичай беруть найменший серед груп. Ця оцінка завищена: точне значення дає рівняння</translation>
    </message>
    <message>
      <source>For example: series(A, parallel(B, C), vote(2, 3*D))</source>
      <translation>Наприклад: series(A, parallel(B, C), vote(2, 3*D))</translation>
    </message>
    <message>
      <source>For {roots}, set the entry of state {state} to 1. The equations of the other states then give the eigenvector:</source>
      <translation>Для {roots} покладемо компоненту стану {state} рівною 1. Тоді рівняння решти станів дають власний вектор:</translation>
    </message>
    <message>
      <source>For {root}, the system {system} gives:</source>
      <translation>Для {root} система {system} дає:</translation>
    </message>
    <message>
      <source>Forget variant {key}, and keep the values</source>
      <translation>Забути варіант {key}, залишивши значення</translation>
    </message>
    <message>
      <source>Forget who has which variant</source>
      <translation>Забути, у кого який варіант</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <source>Formulas</source>
      <translation>Формули</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Звідки</translation>
    </message>
    <message>
      <source>From a &amp;file…</source>
      <translation>З &amp;файлу…</translation>
    </message>
    <message>
      <source>From any operable state</source>
      <translation>З будь-якого працездатного стану</translation>
    </message>
    <message>
      <source>From its value at the start, {pa} tends to the steady-state availability {a}.</source>
      <translation>Від початкового значення функція {pa} прямує до коефіцієнта готовності {a}.</translation>
    </message>
    <message>
      <source>From state {id}</source>
      <translation>Зі стану {id}</translation>
    </message>
    <message>
      <source>From the clipboard</source>
      <translation>З буфера обміну</translation>
    </message>
    <message>
      <source>From the given start</source>
      <translation>За заданих початкових умов</translation>
    </message>
    <message>
      <source>From which state?</source>
      <translation>З якого стану?</translation>
    </message>
    <message>
      <source>From:</source>
      <translation>Від:</translation>
    </message>
    <message>
      <source>Full solution</source>
      <translation>Повне розв’язання</translation>
    </message>
    <message>
      <source>GTH elimination</source>
      <translation>виключення GTH</translation>
    </message>
    <message>
      <source>Galileo fault tree</source>
      <translation>Дерево відмов Galileo</translation>
    </message>
    <message>
      <source>Gauss–Seidel iteration</source>
      <translation>ітерації Гаусса — Зейделя</translation>
    </message>
    <message>
      <source>Gauss–Seidel iteration with aggregation</source>
      <translation>ітерації Гаусса — Зейделя з агрегуванням</translation>
    </message>
    <message>
      <source>Generate from the blocks</source>
      <translation>Побудувати за структурною схемою</translation>
    </message>
    <message>
      <source>Generate the state diagram</source>
      <translation>Побудувати граф станів</translation>
    </message>
    <message>
      <source>Generating states</source>
      <translation>Побудова станів</translation>
    </message>
    <message>
      <source>Gesture</source>
      <translation>Жест</translation>
    </message>
    <message>
      <source>Give a hint</source>
      <translation>Підказати</translation>
    </message>
    <message>
      <source>Give each scheme a model to see its answers.</source>
      <translation>Щоб побачити відповіді, задайте модель для кожної схеми.</translation>
    </message>
    <message>
      <source>Give the parameter the value that was found</source>
      <translation>Надати параметру знайдене значення</translation>
    </message>
    <message>
      <source>Give the states rewards or the arcs costs in their tables.</source>
      <translation>Задайте в таблицях доходи станів або витрати дуг.</translation>
    </message>
    <message>
      <source>Give the steady-state availability A to 6 decimals, and the MTTF to 4 digits.</source>
      <translation>Укажіть коефіцієнт готовності A з 6 знаками після коми та середній наробіток до відмови з 4 значущими цифрами.</translation>
    </message>
    <message>
      <source>Give the structure, and the states are generated.</source>
      <translation>Задайте структуру, і граф побудується сам.</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Вихідні дані</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Продовжити</translation>
    </message>
    <message>
      <source>Go to state…</source>
      <translation>Перейти до стану…</translation>
    </message>
    <message>
      <source>Go to the next or previous value</source>
      <translation>Перейти до наступного або попереднього значення</translation>
    </message>
    <message>
      <source>Go to which state?</source>
      <translation>До якого стану перейти?</translation>
    </message>
    <message>
      <source>Goal seeking</source>
      <translation>Добір параметра</translation>
    </message>
    <message>
      <source>GraphML (.graphml)…</source>
      <translation>GraphML (.graphml)…</translation>
    </message>
    <message>
      <source>GraphML cannot hold the control characters in the ids of these states</source>
      <translation>у GraphML не можна записати керівні символи з ідентифікаторів цих станів</translation>
    </message>
    <message>
      <source>GraphML graph</source>
      <translation>Граф GraphML</translation>
    </message>
    <message>
      <source>GraphML with a DOCTYPE or with entities is not read: remove the DOCTYPE</source>
      <translation>GraphML із DOCTYPE або сутностями не читається: вилучіть DOCTYPE</translation>
    </message>
    <message>
      <source>Graphviz (.dot)…</source>
      <translation>Graphviz (.dot)…</translation>
    </message>
    <message>
      <source>Graphviz graph</source>
      <translation>Граф Graphviz</translation>
    </message>
    <message>
      <source>Greatest</source>
      <translation>До</translation>
    </message>
    <message>
      <source>Greek letters in the headings became “?”: save the table as XLSX or as CSV UTF-8.</source>
      <translation>Грецькі літери в заголовках перетворилися на «?»: збережіть таблицю як XLSX або CSV UTF-8.</translation>
    </message>
    <message>
      <source>Green</source>
      <translation>Зелений</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Група</translation>
    </message>
    <message>
      <source>Hand in this file, or its report as PDF or Word.</source>
      <translation>Здайте цей файл або звіт за ним у форматі PDF чи Word.</translation>
    </message>
    <message>
      <source>Hazard and rewards</source>
      <translation>Відмови та дохід</translation>
    </message>
    <message>
      <source>Hazard rate</source>
      <translation>Інтенсивність відмов</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <source>Here and below the formula is given for the first state. The others are in the appendix.</source>
      <translation>Тут і далі формулу наведено для першого стану. Решту подано в додатку.</translation>
    </message>
    <message>
      <source>Here it is always at work; in the plant it belongs to a standby.</source>
      <translation>Тут вона завжди в роботі, а в установці входить до групи з резервом заміщенням.</translation>
    </message>
    <message>
      <source>Here it runs on while other parts hold the plant down; in the plant nothing fails then.</source>
      <translation>Тут вона працює, навіть коли установка стоїть через інші частини; в установці в цей час відмов немає.</translation>
    </message>
    <message>
      <source>Here the part has the crews to itself; in the plant it shares them.</source>
      <translation>Тут бригади обслуговують лише цю частину, а в установці вони спільні.</translation>
    </message>
    <message>
      <source>Hide the &amp;results until the student has typed A and the MTTF</source>
      <translation>Приховувати &amp;результати, доки студент не введе A та середній наробіток до відмови</translation>
    </message>
    <message>
      <source>High demand, PFH: {value} {unit} ({band})</source>
      <translation>Часті запити, PFH: {value} {unit} ({band})</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Містить</translation>
    </message>
    <message>
      <source>Homework: parts (a)–(e), from two starts</source>
      <translation>Домашнє завдання: (а)–(д), дві початкові умови</translation>
    </message>
    <message>
      <source>Horizons y</source>
      <translation>Інтервали y</translation>
    </message>
    <message>
      <source>Hot standby</source>
      <translation>Навантажений</translation>
    </message>
    <message>
      <source>Hot, warm and cold standby compared</source>
      <translation>Навантажений, полегшений і ненавантажений резерв</translation>
    </message>
    <message>
      <source>Hours per year</source>
      <translation>Годин на рік</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>Кількість</translation>
    </message>
    <message>
      <source>How many units of it the structure has.</source>
      <translation>Скільки таких елементів у структурі.</translation>
    </message>
    <message>
      <source>How {name} is read</source>
      <translation>Як читається {name}</translation>
    </message>
    <message>
      <source>If it should carry on, the results may be far off: draw it as stages with constant rates, so that the states remember how far it has come</source>
      <translation>Якщо відлік має тривати, результати можуть бути далекими від правильних: зобразіть його стадіями зі сталими інтенсивностями, щоб стани пам’ятали пройдене</translation>
    </message>
    <message>
      <source>If the unit is only renamed, numbers with no unit stay as they are and count in “{new}”.</source>
      <translation>Якщо одиницю лише перейменувати, числа без одиниць не зміняться й відлічуватимуться в «{new}».</translation>
    </message>
    <message>
      <source>If this is as you meant it, right-click to dismiss it.</source>
      <translation>Якщо так і задумано, приховайте зауваження правою кнопкою миші.</translation>
    </message>
    <message>
      <source>Importance</source>
      <translation>Значущість</translation>
    </message>
    <message>
      <source>Importance of the units</source>
      <translation>Значущість елементів</translation>
    </message>
    <message>
      <source>Improve first: {names}</source>
      <translation>Насамперед поліпшувати: {names}</translation>
    </message>
    <message>
      <source>In a marking, a bar over a component means that it has failed.</source>
      <translation>Риска над компонентом у мітці означає, що він відмовив.</translation>
    </message>
    <message>
      <source>In a standby the first operable branch works, and the units of the others fail at their standby rates; switching is instant and perfect.</source>
      <translation>У разі резервування заміщенням працює перша працездатна гілка, а елементи решти відмовляють з інтенсивностями, заданими для резерву; перемикання миттєве й безвідмовне.</translation>
    </message>
    <message>
      <source>In all: {total}. A task with 0 points is left out.</source>
      <translation>Усього: {total}. Завдання з 0 балів не враховується.</translation>
    </message>
    <message>
      <source>In numbers, the mean times are:</source>
      <translation>Числові значення середнього часу перебування:</translation>
    </message>
    <message>
      <source>In numbers, the probabilities are:</source>
      <translation>Числові значення ймовірностей:</translation>
    </message>
    <message>
      <source>In parallel</source>
      <translation>Паралельно</translation>
    </message>
    <message>
      <source>In series</source>
      <translation>Послідовно</translation>
    </message>
    <message>
      <source>In symbols this is too long to work out, so it is given with values put in.</source>
      <translation>У загальному вигляді виведення надто громіздке, тому підставлено значення.</translation>
    </message>
    <message>
      <source>In symbols this is too long to work out.</source>
      <translation>У загальному вигляді виведення надто громіздке.</translation>
    </message>
    <message>
      <source>In the heading “{text}”, these words are not understood and change nothing: {words}.</source>
      <translation>У заголовку «{text}» ці слова не розпізнано, і вони нічого не змінюють: {words}.</translation>
    </message>
    <message>
      <source>In the long run</source>
      <translation>В усталеному режимі</translation>
    </message>
    <message>
      <source>In the long run each {function} tends to a constant {limit}, so the derivatives become 0. One equation follows from the others: it is struck out, and the sum of the probabilities takes its place.</source>
      <translation>З часом кожна ймовірність {function} прямує до сталої {limit}, і похідні стають нульовими. Одне рівняння випливає з решти: викреслюємо його й замінюємо умовою нормування.</translation>
    </message>
    <message>
      <source>In the long run the system is down with probability {q}.</source>
      <translation>В усталеному режимі система непрацездатна з імовірністю {q}.</translation>
    </message>
    <message>
      <source>In the report</source>
      <translation>До звіту</translation>
    </message>
    <message>
      <source>In these spare gates the first operable input is at work, so a repaired one takes over again at once, and the rest of a failed one waits: {names}.</source>
      <translation>У цих вентилях резерву працює перший працездатний вхід, тому відновлений одразу повертається до роботи, а решта того, що відмовив, перебуває в резерві: {names}.</translation>
    </message>
    <message>
      <source>In this case</source>
      <translation>У цьому випадку</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>Оригінали</translation>
    </message>
    <message>
      <source>In “{name}”</source>
      <translation>На етапі «{name}»</translation>
    </message>
    <message>
      <source>In “{name}”, where {values}</source>
      <translation>На етапі «{name}», де {values}</translation>
    </message>
    <message>
      <source>In “{text}”, these words change nothing: {words}.</source>
      <translation>У «{text}» ці слова ні на що не впливають: {words}.</translation>
    </message>
    <message>
      <source>Insert or Delete in a table</source>
      <translation>Insert або Delete у таблиці</translation>
    </message>
    <message>
      <source>Inside a block</source>
      <translation>Усередині блока</translation>
    </message>
    <message>
      <source>Inside {name}</source>
      <translation>Усередині {name}</translation>
    </message>
    <message>
      <source>Inspection period</source>
      <translation>Період контролю</translation>
    </message>
    <message>
      <source>Inspection period: {t} {unit}</source>
      <translation>Період контролю: {t} {unit}</translation>
    </message>
    <message>
      <source>Inspections are left out.</source>
      <translation>Контроль не враховано.</translation>
    </message>
    <message>
      <source>Inspections are periodic and take no time. The long-run measures are averages over time.</source>
      <translation>Контроль періодичний і не забирає часу. Стаціонарні показники усереднено за часом.</translation>
    </message>
    <message>
      <source>Inspections need constant rates, and this model has laws. Draw a check as an arc fixed(T).</source>
      <translation>Для перевірок потрібні сталі інтенсивності, а в цій моделі є закони. Зобразіть перевірку дугою fixed(T).</translation>
    </message>
    <message>
      <source>Integrating factor</source>
      <translation>Інтегрувальний множник</translation>
    </message>
    <message>
      <source>Integrating factor, state by state</source>
      <translation>Інтегрувальний множник: стан за станом</translation>
    </message>
    <message>
      <source>Integrating from 0 to {t} and dividing by the factor gives:</source>
      <translation>Інтегруючи від 0 до {t} і ділячи на множник, отримуємо:</translation>
    </message>
    <message>
      <source>It came from the tests of {names}. Generating the diagram from blocks replaces it.</source>
      <translation>Його отримано з перевірок {names}. Побудова графа за схемою замінить його.</translation>
    </message>
    <message>
      <source>It comes from the tests of {names}. Change those in the table of components, under Blocks.</source>
      <translation>Він випливає з перевірок {names}. Змініть їх у таблиці компонентів структурної схеми.</translation>
    </message>
    <message>
      <source>It falls from 1 to about {least} near {time}, and then rises to {limit}.</source>
      <translation>Вона спадає від 1 приблизно до {least} поблизу {time}, а потім зростає до {limit}.</translation>
    </message>
    <message>
      <source>It falls from 1 to {limit}, with no visible dip below that.</source>
      <translation>Вона спадає від 1 до {limit}, не опускаючись помітно нижче.</translation>
    </message>
    <message>
      <source>It falls short by {size}, or {share} of the target.</source>
      <translation>Бракує {size}, або {share} потрібного значення.</translation>
    </message>
    <message>
      <source>It hardly matters: the long run and the curves differ by under 5 %</source>
      <translation>Майже не важливо: усталені значення і криві відрізняються менш ніж на 5 %</translation>
    </message>
    <message>
      <source>It has no failed state, so the block never fails.</source>
      <translation>У ньому немає непрацездатних станів, тому блок ніколи не відмовляє.</translation>
    </message>
    <message>
      <source>It is in state {second} if the first time ends at some {u} before {t}, and the second is longer than {rest}, which has the probability {survival}:</source>
      <translation>Він перебуває у стані {second}, якщо перший час сплив у деякий момент {u} до {t}, а другий більший за {rest}, імовірність чого дорівнює {survival}:</translation>
    </message>
    <message>
      <source>It is in state {third} if both times have ended by {t}:</source>
      <translation>Він перебуває у стані {third}, якщо до моменту {t} спливли обидва часи:</translation>
    </message>
    <message>
      <source>It is not in the structure. Write its name there to use it.</source>
      <translation>Його немає у структурі. Щоб використати, впишіть туди його ім’я.</translation>
    </message>
    <message>
      <source>It is too long to read.</source>
      <translation>Вираз надто громіздкий.</translation>
    </message>
    <message>
      <source>It matters for the curves in time, but the long run differs by under 5 %</source>
      <translation>Важливо для кривих у часі, але усталені значення відрізняються менш ніж на 5 %</translation>
    </message>
    <message>
      <source>It matters. {measure}: {own} with the laws, and {constant} with constant rates</source>
      <translation>Важливо. {measure}: {own} із законами і {constant} зі сталими інтенсивностями</translation>
    </message>
    <message>
      <source>It would be exact if each redundant block in the series had fewer units.</source>
      <translation>Розв’язок був би точним, якби в кожному резервованому блоці було менше елементів.</translation>
    </message>
    <message>
      <source>It would be exact if standbys, shared units and common causes tied fewer units together.</source>
      <translation>Розв’язок був би точним, якби резерв заміщенням, спільні елементи та відмови зі спільної причини пов’язували менше елементів.</translation>
    </message>
    <message>
      <source>It would be exact with a crew for every unit, and units that fail while the system is down.</source>
      <translation>Розв’язок був би точним, якби кожен елемент мав свою бригаду, а елементи відмовляли й під час простою системи.</translation>
    </message>
    <message>
      <source>It would be exact with a crew for every unit.</source>
      <translation>Розв’язок був би точним, якби кожен елемент мав свою бригаду.</translation>
    </message>
    <message>
      <source>It would be exact with units that fail while the system is down.</source>
      <translation>Розв’язок був би точним, якби елементи відмовляли й під час простою системи.</translation>
    </message>
    <message>
      <source>Iterating to the steady state</source>
      <translation>Ітерації до стаціонарного режиму</translation>
    </message>
    <message>
      <source>Its blocks and states, with these rates</source>
      <translation>Її блоки та стани з цими інтенсивностями</translation>
    </message>
    <message>
      <source>Its characteristic equation has two real roots:</source>
      <translation>Його характеристичне рівняння має два дійсні корені:</translation>
    </message>
    <message>
      <source>Its curve is the dashed one on the plot in 1(c), and its values are in the table there.</source>
      <translation>Цю криву показано штриховою лінією на графіку в п. 1(в), її значення — у таблиці там само.</translation>
    </message>
    <message>
      <source>Its error</source>
      <translation>Її похибка</translation>
    </message>
    <message>
      <source>Its failed states: {states}.</source>
      <translation>Його непрацездатні стани: {states}.</translation>
    </message>
    <message>
      <source>Its inspection is left out: a block has none.</source>
      <translation>Його контроль не перенесено: блок не має контролю.</translation>
    </message>
    <message>
      <source>Its mean residual operating time, through its structure, is {mean} {unit}.</source>
      <translation>Його середній залишковий наробіток з урахуванням структури дорівнює {mean} {unit}.</translation>
    </message>
    <message>
      <source>Its parameter is {name}.</source>
      <translation>Параметр: {name}.</translation>
    </message>
    <message>
      <source>Its phases are left out: a block has none.</source>
      <translation>Її етапи пропущено: блок їх не має.</translation>
    </message>
    <message>
      <source>Its places hold</source>
      <translation>У його місцях</translation>
    </message>
    <message>
      <source>Its rates are converted from “{old}” to “{new}”.</source>
      <translation>Його інтенсивності перераховано з «{old}» у «{new}».</translation>
    </message>
    <message>
      <source>Its rates are taken as they are: “{old}” cannot be converted to “{new}”.</source>
      <translation>Його інтенсивності взято як є: «{old}» не можна перерахувати в «{new}».</translation>
    </message>
    <message>
      <source>Its rewards and costs are left out: a block has none.</source>
      <translation>Його доходи й витрати не перенесено: блок їх не має.</translation>
    </message>
    <message>
      <source>Its roots are:</source>
      <translation>Його корені:</translation>
    </message>
    <message>
      <source>Its spares become hot: a diagram moves by its arcs while it waits too.</source>
      <translation>Його резерв стає навантаженим: граф переходить своїми дугами й під час очікування.</translation>
    </message>
    <message>
      <source>Its state diagram is drawn part by part.</source>
      <translation>Її граф станів показано частинами.</translation>
    </message>
    <message>
      <source>Its {percent}% life from new is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation>{percent}-відсотковий ресурс нового виробу — {exact} {unit}. Традиційна оцінка — {customary} {unit}, її визначає група {name}.</translation>
    </message>
    <message>
      <source>Its {percent}% residual operating time, through its structure, is {time} {unit}, and the mean one is {mean} {unit}.</source>
      <translation>Його {percent}%-й залишковий наробіток з урахуванням структури дорівнює {time} {unit}, а середній — {mean} {unit}.</translation>
    </message>
    <message>
      <source>Keep my version</source>
      <translation>Залишити мою версію</translation>
    </message>
    <message>
      <source>Keep the system the same</source>
      <translation>Зберегти систему тією самою</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Клавіші</translation>
    </message>
    <message>
      <source>Keys {keys}: {reason}</source>
      <translation>Розв’язання {keys}: {reason}</translation>
    </message>
    <message>
      <source>Kolmogorov</source>
      <translation>Колмогорова</translation>
    </message>
    <message>
      <source>Kolmogorov equations</source>
      <translation>Рівняння Колмогорова</translation>
    </message>
    <message>
      <source>LaTeX source</source>
      <translation>Вихідний текст LaTeX</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>Ярлики</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Мова (Language)</translation>
    </message>
    <message>
      <source>Laplace</source>
      <translation>Лапласа</translation>
    </message>
    <message>
      <source>Laplace system</source>
      <translation>Система в зображеннях</translation>
    </message>
    <message>
      <source>Laplace transforms</source>
      <translation>Зображення за Лапласом</translation>
    </message>
    <message>
      <source>Largest difference from the numeric PA(t): {value}.</source>
      <translation>Найбільша розбіжність із чисельною PA(t): {value}.</translation>
    </message>
    <message>
      <source>Last value</source>
      <translation>Останнє значення</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Пізніше</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Закон</translation>
    </message>
    <message>
      <source>Law of a life</source>
      <translation>Закон наробітку</translation>
    </message>
    <message>
      <source>Laws do not add up as rates do.</source>
      <translation>Закони не додаються, як інтенсивності.</translation>
    </message>
    <message>
      <source>Lay out</source>
      <translation>Розташувати</translation>
    </message>
    <message>
      <source>Lay out left to right</source>
      <translation>Розташувати зліва направо</translation>
    </message>
    <message>
      <source>Lay out top down</source>
      <translation>Розташувати згори вниз</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Від</translation>
    </message>
    <message>
      <source>Leave the canvas</source>
      <translation>Залишити полотно</translation>
    </message>
    <message>
      <source>Left out, as a small change would leave the periods no common multiple: {names}.</source>
      <translation>Пропущено, бо за малої зміни періоди не матимуть спільного кратного: {names}.</translation>
    </message>
    <message>
      <source>Let the inspection move every state to the start state</source>
      <translation>Контроль переводить кожен стан у початковий</translation>
    </message>
    <message>
      <source>Let {load} be the time to failure {i} of the whole product, and {strength} the element's life. The unconditional readiness weights term {i} of the readiness by</source>
      <translation>Нехай {load} — наробіток усього виробу до відмови з номером {i}, а {strength} — ресурс елемента. У безумовній оперативній готовності доданок із номером {i} беремо з вагою</translation>
    </message>
    <message>
      <source>Let {p} be the probability of state {i} at time {t}. A short time {step} later the system is in that state if it was there and has not left, or if it has just come from another state:</source>
      <translation>Нехай {p} — імовірність стану {i} у момент {t}. Через малий проміжок часу {step} система буде в цьому стані, якщо вона була в ньому й не залишила його або якщо щойно перейшла до нього з іншого:</translation>
    </message>
    <message>
      <source>Life from new</source>
      <translation>Повний ресурс</translation>
    </message>
    <message>
      <source>Life not ended</source>
      <translation>Ресурс не вичерпано</translation>
    </message>
    <message>
      <source>Life {number}</source>
      <translation>Наробіток {number}</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Світла</translation>
    </message>
    <message>
      <source>Like sets</source>
      <translation>Однотипних перерізів</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Межа</translation>
    </message>
    <message>
      <source>Limit p</source>
      <translation>Гранична p</translation>
    </message>
    <message>
      <source>Limit probability</source>
      <translation>Гранична ймовірність</translation>
    </message>
    <message>
      <source>Limit the repair crews to</source>
      <translation>Ремонтних бригад не більше</translation>
    </message>
    <message>
      <source>Line {line} has no semicolon: check that the file is not cut short.</source>
      <translation>У рядку {line} немає крапки з комою: перевірте, чи не обрізано файл.</translation>
    </message>
    <message>
      <source>List of arcs (.csv)…</source>
      <translation>Список дуг (.csv)…</translation>
    </message>
    <message>
      <source>Listed more than once, and taken for namesakes: {names}.</source>
      <translation>Указані кілька разів і вважаються повними тезками: {names}.</translation>
    </message>
    <message>
      <source>Load and strength</source>
      <translation>Навантаження та міцність</translation>
    </message>
    <message>
      <source>Load from disk</source>
      <translation>Завантажити з диска</translation>
    </message>
    <message>
      <source>Load it again</source>
      <translation>Завантажити знову</translation>
    </message>
    <message>
      <source>Load law</source>
      <translation>Закон навантаження</translation>
    </message>
    <message>
      <source>Logarithmic</source>
      <translation>Лог. шкала</translation>
    </message>
    <message>
      <source>Long formulas and tables</source>
      <translation>Довгі формули й таблиці</translation>
    </message>
    <message>
      <source>Long-run reward rate: {rate} per {unit}</source>
      <translation>Усталений питомий дохід: {rate} за 1 {unit}</translation>
    </message>
    <message>
      <source>Longest period for PFDavg ≤ {target}: {t} {unit}</source>
      <translation>Найбільший період для PFDavg ≤ {target}: {t} {unit}</translation>
    </message>
    <message>
      <source>Longest period for {target}: {t}</source>
      <translation>Найбільший період для {target}: {t}</translation>
    </message>
    <message>
      <source>Longest periods for {target}, each {factor} times the present one: {periods}</source>
      <translation>Найбільші періоди для {target}, кожен дорівнює нинішньому, помноженому на {factor}: {periods}</translation>
    </message>
    <message>
      <source>Look at: {places}.</source>
      <translation>Перевірте: {places}.</translation>
    </message>
    <message>
      <source>Low demand, PFDavg: {value} ({band})</source>
      <translation>Рідкі запити, PFDavg: {value} ({band})</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Нижня межа</translation>
    </message>
    <message>
      <source>Lower the priority of the component chosen in the table</source>
      <translation>Знизити пріоритет компонента, вибраного в таблиці</translation>
    </message>
    <message>
      <source>MTBF</source>
      <translation>MTBF</translation>
    </message>
    <message>
      <source>MTTF</source>
      <translation>MTTF</translation>
    </message>
    <message>
      <source>MTTF = {value}</source>
      <translation>MTTF = {value}</translation>
    </message>
    <message>
      <source>MTTF system</source>
      <translation>Система для MTTF</translation>
    </message>
    <message>
      <source>MTTF when failures are rare</source>
      <translation>MTTF за рідкісних відмов</translation>
    </message>
    <message>
      <source>MTTF, any operable start</source>
      <translation>MTTF, з будь-якого працездатного</translation>
    </message>
    <message>
      <source>MTTF, {unit}</source>
      <translation>Наробіток до відмови, {unit}</translation>
    </message>
    <message>
      <source>MTTF: {t} {unit}</source>
      <translation>Середній наробіток до відмови: {t} {unit}</translation>
    </message>
    <message>
      <source>MTTR</source>
      <translation>MTTR</translation>
    </message>
    <message>
      <source>MUT, MDT and MTBF cannot be bounded: none of the likeliest states leads to a failure.</source>
      <translation>Для MUT, MDT і MTBF немає меж: жоден із найімовірніших станів не веде до відмови.</translation>
    </message>
    <message>
      <source>Maintenance is due at the very start.</source>
      <translation>Обслуговування потрібне від самого початку.</translation>
    </message>
    <message>
      <source>Maintenance periodicity</source>
      <translation>Періодичність ТО</translation>
    </message>
    <message>
      <source>Make it a plain component</source>
      <translation>Зробити звичайним компонентом</translation>
    </message>
    <message>
      <source>Make it one of the five places of a bridge</source>
      <translation>Поставити на одне з п’яти місць місткової схеми</translation>
    </message>
    <message>
      <source>Make it two out of three copies</source>
      <translation>Замінити трьома копіями за схемою «два з трьох»</translation>
    </message>
    <message>
      <source>Makes a new state {id}.</source>
      <translation>Буде створено стан {id}.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Посібник</translation>
    </message>
    <message>
      <source>Mark as failed</source>
      <translation>Позначити як непрацездатний</translation>
    </message>
    <message>
      <source>Mark as operable</source>
      <translation>Позначити як працездатний</translation>
    </message>
    <message>
      <source>Mark failure rates</source>
      <translation>Позначити інтенсивності відмов</translation>
    </message>
    <message>
      <source>Mark states</source>
      <translation>Позначити стани</translation>
    </message>
    <message>
      <source>Marking</source>
      <translation>Мітка</translation>
    </message>
    <message>
      <source>Markov renewal equations</source>
      <translation>Рівняння марковського відновлення</translation>
    </message>
    <message>
      <source>Markov renewal equations by collocation</source>
      <translation>рівняння марковського відновлення, метод колокації</translation>
    </message>
    <message>
      <source>Matrix form</source>
      <translation>Матрична форма</translation>
    </message>
    <message>
      <source>Matrix in code or text</source>
      <translation>Матриця в коді або тексті</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Середнє</translation>
    </message>
    <message>
      <source>Mean availability</source>
      <translation>Середня готовність</translation>
    </message>
    <message>
      <source>Mean availability up to t = {t} {unit}: {mean}</source>
      <translation>Середня готовність до моменту t = {t} {unit}: {mean}</translation>
    </message>
    <message>
      <source>Mean before truncation</source>
      <translation>Середнє до зрізання</translation>
    </message>
    <message>
      <source>Mean down time (MDT)</source>
      <translation>Час простою (MDT)</translation>
    </message>
    <message>
      <source>Mean downtime: {t} {unit}.</source>
      <translation>Середній простій: {t} {unit}.</translation>
    </message>
    <message>
      <source>Mean holding time of its source</source>
      <translation>Середній час у вихідному стані</translation>
    </message>
    <message>
      <source>Mean of the logarithm</source>
      <translation>Середнє логарифма</translation>
    </message>
    <message>
      <source>Mean over 0…t</source>
      <translation>Середнє за 0…t</translation>
    </message>
    <message>
      <source>Mean sojourn times before the first failure</source>
      <translation>Середній час перебування у станах до першої відмови</translation>
    </message>
    <message>
      <source>Mean time before the first failure</source>
      <translation>Середній час до першої відмови</translation>
    </message>
    <message>
      <source>Mean time to failure</source>
      <translation>Середній наробіток до відмови</translation>
    </message>
    <message>
      <source>Mean time to failure (MTTF)</source>
      <translation>Середній наробіток до відмови (MTTF)</translation>
    </message>
    <message>
      <source>Mean times, common cause, coverage, failure to start, proof tests</source>
      <translation>Середні часи, спільна причина, покриття, відмова під час пуску, контрольні перевірки</translation>
    </message>
    <message>
      <source>Mean unavailability</source>
      <translation>Середня неготовність</translation>
    </message>
    <message>
      <source>Mean up time (MUT)</source>
      <translation>Наробіток на відмову (MUT)</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Зміст</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Показник</translation>
    </message>
    <message>
      <source>Mend it</source>
      <translation>Виправити</translation>
    </message>
    <message>
      <source>Merge like units</source>
      <translation>Об’єднувати однакові елементи</translation>
    </message>
    <message>
      <source>Merging is exact: it saves states and changes no measure of the system.</source>
      <translation>Об’єднання точне: станів меншає, а показники системи не змінюються.</translation>
    </message>
    <message>
      <source>Met&amp;hod:</source>
      <translation>Мето&amp;д:</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Minimal cut sets</source>
      <translation>Мінімальні перерізи</translation>
    </message>
    <message>
      <source>Minimal restoration leaves the hazard rate as it was. With {definition}:</source>
      <translation>Мінімальне відновлення не змінює інтенсивності відмов. Позначивши {definition}, маємо:</translation>
    </message>
    <message>
      <source>Minus the sum of its row</source>
      <translation>Сума рядка зі знаком мінус</translation>
    </message>
    <message>
      <source>Misconception</source>
      <translation>Типова помилка</translation>
    </message>
    <message>
      <source>Misconceptions</source>
      <translation>Типові помилки</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Ще</translation>
    </message>
    <message>
      <source>Most states are new, so all are laid out anew.</source>
      <translation>Більшість станів нові, тому всі розставлено заново.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Перемістити</translation>
    </message>
    <message>
      <source>Move a phase</source>
      <translation>Перемістити етап</translation>
    </message>
    <message>
      <source>Move by one pixel</source>
      <translation>Посунути на один піксель</translation>
    </message>
    <message>
      <source>Move it one place back</source>
      <translation>Пересунути на одне місце назад</translation>
    </message>
    <message>
      <source>Move it one place on</source>
      <translation>Пересунути на одне місце вперед</translation>
    </message>
    <message>
      <source>Move label</source>
      <translation>Перемістити підпис</translation>
    </message>
    <message>
      <source>Move the phase earlier</source>
      <translation>Перемістити етап раніше</translation>
    </message>
    <message>
      <source>Move the phase later</source>
      <translation>Перемістити етап пізніше</translation>
    </message>
    <message>
      <source>Move the selection, shape the selected arc, or pan</source>
      <translation>Посунути виділене чи полотно, вигнути дугу</translation>
    </message>
    <message>
      <source>Move the value's slider</source>
      <translation>Зсунути повзунок значення</translation>
    </message>
    <message>
      <source>Moves to</source>
      <translation>Переходить у</translation>
    </message>
    <message>
      <source>Multiplied by</source>
      <translation>Множник</translation>
    </message>
    <message>
      <source>Multiplied by the integrating factor {factor}, the left side is a derivative:</source>
      <translation>Після множення на інтегрувальний множник {factor} ліва частина стає похідною:</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Назва</translation>
    </message>
    <message>
      <source>Names are made one word: {names}.</source>
      <translation>Імена записано одним словом: {names}.</translation>
    </message>
    <message>
      <source>Names that repeat are numbered, as components of their own: {names}.</source>
      <translation>Повторювані імена пронумеровано як окремі компоненти: {names}.</translation>
    </message>
    <message>
      <source>Narrow the bounds</source>
      <translation>Звузити межі</translation>
    </message>
    <message>
      <source>Near the allowed level</source>
      <translation>Поблизу допустимого рівня</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Потрібно</translation>
    </message>
    <message>
      <source>New variants</source>
      <translation>Нові варіанти</translation>
    </message>
    <message>
      <source>New variants…</source>
      <translation>Нові варіанти…</translation>
    </message>
    <message>
      <source>Next document</source>
      <translation>Наступний документ</translation>
    </message>
    <message>
      <source>Next event</source>
      <translation>Наступна подія</translation>
    </message>
    <message>
      <source>No colour is left for: {names}</source>
      <translation>Забракло кольорів для: {names}</translation>
    </message>
    <message>
      <source>No colour of its own</source>
      <translation>Без власного кольору</translation>
    </message>
    <message>
      <source>No element runs out of restorations, so the product's life has no end.</source>
      <translation>Жоден елемент не вичерпує відновлень, тому ресурс виробу необмежений.</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>Файлів ще немає</translation>
    </message>
    <message>
      <source>No form in symbols was found that holds at the model's values.</source>
      <translation>Не знайдено формули в загальному вигляді, що справджується за значень із моделі.</translation>
    </message>
    <message>
      <source>No one state or arc is at fault: look at the diagram as a whole.</source>
      <translation>Помилка не в окремому стані чи дузі: подивіться на граф загалом.</translation>
    </message>
    <message>
      <source>No period keeps PFDavg within {target}</source>
      <translation>За жодного періоду PFDavg не вкладається в {target}</translation>
    </message>
    <message>
      <source>No period meets {target}</source>
      <translation>Жоден період не забезпечує {target}</translation>
    </message>
    <message>
      <source>No periodicity follows from these states.</source>
      <translation>За цими станами періодичність визначити не можна.</translation>
    </message>
    <message>
      <source>No periodicity follows from these states: the model's own inspections shape the curves.</source>
      <translation>Із цих станів періодичність не випливає: форму кривих задає контроль самої моделі.</translation>
    </message>
    <message>
      <source>No problems</source>
      <translation>Проблем немає</translation>
    </message>
    <message>
      <source>No problems. The diagram agrees with its blocks.</source>
      <translation>Зауважень немає. Граф відповідає структурній схемі.</translation>
    </message>
    <message>
      <source>No rate depends on a parameter, so there are no elasticities.</source>
      <translation>Інтенсивності не залежать від параметрів, тому еластичностей немає.</translation>
    </message>
    <message>
      <source>No rate or time uses these parameters, so they are not converted: {names}</source>
      <translation>Ці параметри не входять ні в інтенсивності, ні в часи й не перераховуються: {names}</translation>
    </message>
    <message>
      <source>No state is marked as failed yet. Choose a label, and say what it means.</source>
      <translation>Стани відмови ще не позначено. Виберіть ярлик і зазначте, що він означає.</translation>
    </message>
    <message>
      <source>No state is marked as failed, and the file has no labels. Give state ids with --down or --up.</source>
      <translation>Стани відмови не позначено, а ярликів у файлі немає. Зазначте ідентифікатори станів у --down або --up.</translation>
    </message>
    <message>
      <source>No state is marked as failed, so the system never fails:</source>
      <translation>Непрацездатних станів немає, тому система ніколи не відмовляє:</translation>
    </message>
    <message>
      <source>No state is marked as failed. Choose one of these labels with --down or --up: {labels}.</source>
      <translation>Стани відмови не позначено. Зазначте в --down або --up один із ярликів: {labels}.</translation>
    </message>
    <message>
      <source>No state is marked as failed. Choose the failed states in the Labels tab.</source>
      <translation>Жоден стан не позначено як непрацездатний. Виберіть такі стани на вкладці «Мітки».</translation>
    </message>
    <message>
      <source>No state is marked as failed. Select a state and press Ctrl+Shift+F to mark it.</source>
      <translation>Жоден стан не позначено як відмову. Виберіть стан і натисніть Ctrl+Shift+F.</translation>
    </message>
    <message>
      <source>No state is marked as operable, so the system has failed from the start:</source>
      <translation>Працездатних станів немає, тому система непрацездатна від самого початку:</translation>
    </message>
    <message>
      <source>No states.</source>
      <translation>Станів немає.</translation>
    </message>
    <message>
      <source>No target is set.</source>
      <translation>Вимогу не задано.</translation>
    </message>
    <message>
      <source>No unit fails while the system is down.</source>
      <translation>Під час простою системи елементи не відмовляють.</translation>
    </message>
    <message>
      <source>No value of {name} gives {measure} = {target}</source>
      <translation>Жодне значення {name} не дає {measure} = {target}</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <source>Not every inspection is drawn: see Analysis → Periodic inspection.</source>
      <translation>Показано не весь контроль: див. Аналіз → Періодичний контроль.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Примітка</translation>
    </message>
    <message>
      <source>Note: {problem}</source>
      <translation>Зауваження: {problem}</translation>
    </message>
    <message>
      <source>Nothing else is repaired.</source>
      <translation>Решта не відновлюється.</translation>
    </message>
    <message>
      <source>Nothing is repaired.</source>
      <translation>Відновлення немає.</translation>
    </message>
    <message>
      <source>Numbering, layout, spelling and merging of like units make no difference.</source>
      <translation>Нумерація, розташування, написання назв і об’єднання однакових елементів значення не мають.</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Показники</translation>
    </message>
    <message>
      <source>Numeric method: {method}.</source>
      <translation>Чисельний метод: {method}.</translation>
    </message>
    <message>
      <source>Of the reward models only the first, “{name}”, is read.</source>
      <translation>З моделей доходів прочитано лише першу, «{name}».</translation>
    </message>
    <message>
      <source>Of the reward structures only the first, “{name}”, is read, and not: {others}.</source>
      <translation>Зі структур доходів прочитано лише першу, «{name}»; не прочитано: {others}.</translation>
    </message>
    <message>
      <source>Offer to &amp;generate the diagram from the blocks</source>
      <translation>Дозволити будувати &amp;граф за структурною схемою</translation>
    </message>
    <message>
      <source>Older files are still in the folder; do not hand them out: {names}.</source>
      <translation>У папці залишилися попередні файли; не роздавайте їх: {names}.</translation>
    </message>
    <message>
      <source>On entry</source>
      <translation>На вході</translation>
    </message>
    <message>
      <source>One of two channels, with diagnostics and a proof test</source>
      <translation>Один із двох каналів, з діагностикою та контрольною перевіркою</translation>
    </message>
    <message>
      <source>One repairable item</source>
      <translation>Один відновлюваний елемент</translation>
    </message>
    <message>
      <source>One unit</source>
      <translation>Один елемент</translation>
    </message>
    <message>
      <source>One unit in all its places, which waits only when it waits in all: {names}.</source>
      <translation>Той самий елемент в усіх місцях; він у резерві, лише коли він у резерві всюди: {names}.</translation>
    </message>
    <message>
      <source>Only forms in symbols are given, because there is no value for {names}.</source>
      <translation>Формули наведено лише в загальному вигляді, бо не задано значень: {names}.</translation>
    </message>
    <message>
      <source>Only rename the unit</source>
      <translation>Лише перейменувати</translation>
    </message>
    <message>
      <source>Only the bracket can be 0, which gives:</source>
      <translation>На нуль може перетворитися лише дужка, звідки:</translation>
    </message>
    <message>
      <source>Only the chosen sheet is read.</source>
      <translation>Читається лише вибраний аркуш.</translation>
    </message>
    <message>
      <source>Only the last terms, which hold the start, change:</source>
      <translation>Змінюються лише останні доданки — початкові ймовірності:</translation>
    </message>
    <message>
      <source>Only the matrix and its parameters are read. Not used ({count}), by line: {lines}.</source>
      <translation>Прочитано лише матрицю та її параметри. Не використано ({count}), за рядками: {lines}.</translation>
    </message>
    <message>
      <source>Only the numbers are entered here.</source>
      <translation>Тут вводяться лише числа.</translation>
    </message>
    <message>
      <source>Only the time before the first failure counts. So the equations of the failed states are struck out of the Laplace system, and so are the remaining terms in their probabilities. The brackets of outgoing rates stay whole.</source>
      <translation>Ураховуємо лише час до першої відмови. Тому із системи в зображеннях викреслюємо рівняння непрацездатних станів, а в решті — доданки з їхніми ймовірностями. Суми вихідних інтенсивностей у дужках не змінюються.</translation>
    </message>
    <message>
      <source>Only the values change; the diagram is yours to draw</source>
      <translation>Зміняться лише значення; граф ви малюєте самі</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Відкрити</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>&amp;Нещодавні файли</translation>
    </message>
    <message>
      <source>Open a diagram in another tab to add it here</source>
      <translation>Щоб додати граф, відкрийте його в іншій вкладці</translation>
    </message>
    <message>
      <source>Open a list of components</source>
      <translation>Відкрити список компонентів</translation>
    </message>
    <message>
      <source>Open a list of students</source>
      <translation>Відкрити список студентів</translation>
    </message>
    <message>
      <source>Open a list…</source>
      <translation>Відкрити список…</translation>
    </message>
    <message>
      <source>Open a model</source>
      <translation>Відкрити модель</translation>
    </message>
    <message>
      <source>Open a table as a model of its own, and then add it to the blocks.</source>
      <translation>Відкрийте таблицю як окрему модель, а потім додайте її до схеми.</translation>
    </message>
    <message>
      <source>Open a table of variants</source>
      <translation>Відкрити таблицю варіантів</translation>
    </message>
    <message>
      <source>Open a table…</source>
      <translation>Відкрити таблицю…</translation>
    </message>
    <message>
      <source>Open as a model</source>
      <translation>Відкрити як модель</translation>
    </message>
    <message>
      <source>Open as a state diagram</source>
      <translation>Відкрити як граф станів</translation>
    </message>
    <message>
      <source>Open this scheme's model in a tab of its own</source>
      <translation>Відкрити модель цієї схеми в окремій вкладці</translation>
    </message>
    <message>
      <source>OpenDocument spreadsheet</source>
      <translation>Електронна таблиця ODS</translation>
    </message>
    <message>
      <source>Operable</source>
      <translation>Працездатний</translation>
    </message>
    <message>
      <source>Operable or failed (Ctrl+Shift+F)</source>
      <translation>Працездатний чи відмова (Ctrl+Shift+F)</translation>
    </message>
    <message>
      <source>Orange</source>
      <translation>Помаранчевий</translation>
    </message>
    <message>
      <source>Other elapsed times for which readiness is plotted, with semicolons</source>
      <translation>Інші значення наробітку для графіка оперативної готовності, через крапку з комою</translation>
    </message>
    <message>
      <source>Other files</source>
      <translation>Інші файли</translation>
    </message>
    <message>
      <source>Other parts depend on the same unit: {names}.</source>
      <translation>Від того самого елемента залежать й інші частини: {names}.</translation>
    </message>
    <message>
      <source>Other values</source>
      <translation>Інші значення</translation>
    </message>
    <message>
      <source>Otherwise each failed unit has a repairer of its own.</source>
      <translation>Інакше кожен елемент, що відмовив, має свою бригаду.</translation>
    </message>
    <message>
      <source>Otherwise they come once, and the last goes on for ever</source>
      <translation>Інакше вони минають один раз, і останній триває вічно</translation>
    </message>
    <message>
      <source>PA(t) and R(t)</source>
      <translation>PA(t) і R(t)</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Документ PDF</translation>
    </message>
    <message>
      <source>PDF drawing</source>
      <translation>Рисунок PDF</translation>
    </message>
    <message>
      <source>PDF report with its model</source>
      <translation>Звіт PDF із моделлю</translation>
    </message>
    <message>
      <source>PFD over the SIL bands</source>
      <translation>PFD і діапазони SIL</translation>
    </message>
    <message>
      <source>PFDavg by period</source>
      <translation>Залежність PFDavg від періоду</translation>
    </message>
    <message>
      <source>PFDavg stays within {target} however long the period</source>
      <translation>PFDavg не перевищує {target} за як завгодно великого періоду</translation>
    </message>
    <message>
      <source>PFH counts every failure into a state that an inspection moves.</source>
      <translation>До PFH входить кожна відмова у стан, з якого переводить контроль.</translation>
    </message>
    <message>
      <source>PFH leaves out detected failures: each is taken to trip the plant.</source>
      <translation>До PFH не входять виявлені відмови: вважається, що кожна зупиняє установку.</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Рисунок PNG</translation>
    </message>
    <message>
      <source>PRISM explicit model</source>
      <translation>Явна модель PRISM</translation>
    </message>
    <message>
      <source>PRISM language (.sm)…</source>
      <translation>Мова PRISM (.sm)…</translation>
    </message>
    <message>
      <source>PRISM model</source>
      <translation>Модель PRISM</translation>
    </message>
    <message>
      <source>PRISM or Storm transitions</source>
      <translation>Переходи PRISM або Storm</translation>
    </message>
    <message>
      <source>PRISM transitions (.tra)…</source>
      <translation>Переходи PRISM (.tra)…</translation>
    </message>
    <message>
      <source>Pages as PDF: {count}.</source>
      <translation>Сторінок у PDF: {count}.</translation>
    </message>
    <message>
      <source>Pages as PDF: {count}; shown: {shown}.</source>
      <translation>Сторінок у PDF: {count}; показано: {shown}.</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>Посунути полотно</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Parameter sweep</source>
      <translation>Перебір параметрів</translation>
    </message>
    <message>
      <source>Parameter:</source>
      <translation>Параметр:</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Параметри</translation>
    </message>
    <message>
      <source>Parameters are replaced by their values.</source>
      <translation>Параметри замінено їхніми значеннями.</translation>
    </message>
    <message>
      <source>Parameters that differ in this phase, such as λ = 20λ; μ = 0</source>
      <translation>Параметри, які на цьому етапі інші, наприклад λ = 20λ; μ = 0</translation>
    </message>
    <message>
      <source>Part 2 is left out: the model has too many states to start in each operable one.</source>
      <translation>Частину 2 пропущено: у моделі забагато станів, щоб починати з кожного працездатного.</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Частина {number}</translation>
    </message>
    <message>
      <source>Partial fractions</source>
      <translation>Розклад на елементарні дроби</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставити</translation>
    </message>
    <message>
      <source>Paste a &amp;table of rates…</source>
      <translation>Вставити таблицю &amp;інтенсивностей…</translation>
    </message>
    <message>
      <source>Paste a list of components</source>
      <translation>Вставлення списку компонентів</translation>
    </message>
    <message>
      <source>Paste a list…</source>
      <translation>Вставити список…</translation>
    </message>
    <message>
      <source>Paste a table</source>
      <translation>Вставити таблицю</translation>
    </message>
    <message>
      <source>Paste a table of rates</source>
      <translation>Вставити таблицю інтенсивностей</translation>
    </message>
    <message>
      <source>Paste values</source>
      <translation>Вставлення значень</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Вставлена таблиця</translation>
    </message>
    <message>
      <source>Peak of {name}</source>
      <translation>Максимум {name}</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Період</translation>
    </message>
    <message>
      <source>Period:</source>
      <translation>Період:</translation>
    </message>
    <message>
      <source>Periodic inspection</source>
      <translation>Періодичний контроль</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Етап</translation>
    </message>
    <message>
      <source>Phase {number}</source>
      <translation>Етап {number}</translation>
    </message>
    <message>
      <source>Phase:</source>
      <translation>Етап:</translation>
    </message>
    <message>
      <source>Phases</source>
      <translation>Етапи</translation>
    </message>
    <message>
      <source>Phases are left out.</source>
      <translation>Етапи не враховано.</translation>
    </message>
    <message>
      <source>Pink</source>
      <translation>Рожевий</translation>
    </message>
    <message>
      <source>Place states and join them with arcs.</source>
      <translation>Розставте стани та з’єднайте їх дугами.</translation>
    </message>
    <message>
      <source>Play one history on the diagram</source>
      <translation>Показати реалізацію на графі</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Пуск або пауза</translation>
    </message>
    <message>
      <source>Play: shade the states by their probability over time</source>
      <translation>Пуск: зафарбовувати стани за їхньою ймовірністю з плином часу</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Графік</translation>
    </message>
    <message>
      <source>Plot the readiness of the whole product</source>
      <translation>Показати оперативну готовність усього виробу</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Графіки</translation>
    </message>
    <message>
      <source>Point availability</source>
      <translation>Функція готовності</translation>
    </message>
    <message>
      <source>Point unavailability</source>
      <translation>Функція неготовності</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Кількість точок</translation>
    </message>
    <message>
      <source>Points in all: {count}.</source>
      <translation>Усього балів: {count}.</translation>
    </message>
    <message>
      <source>Points of the sweep</source>
      <translation>Точки перебору</translation>
    </message>
    <message>
      <source>Points set</source>
      <translation>Бали</translation>
    </message>
    <message>
      <source>Points:</source>
      <translation>Точок:</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Попередній перегляд</translation>
    </message>
    <message>
      <source>Previous document</source>
      <translation>Попередній документ</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Імовірності</translation>
    </message>
    <message>
      <source>Probabilities below {floor} are not resolved: their digits may be wrong.</source>
      <translation>Імовірності, менші за {floor}, лежать за межею точності: їхні цифри можуть бути хибними.</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Імовірність</translation>
    </message>
    <message>
      <source>Probability of a failure by the end of the phases, at t = {t} {unit}: {p}</source>
      <translation>Імовірність відмови до кінця етапів, при t = {t} {unit}: {p}</translation>
    </message>
    <message>
      <source>Probability of a failure by the end of the phases: {p}</source>
      <translation>Імовірність відмови до кінця етапів: {p}</translation>
    </message>
    <message>
      <source>Probability of a failure in the first round of the phases: {p}</source>
      <translation>Імовірність відмови в першому циклі етапів: {p}</translation>
    </message>
    <message>
      <source>Probability of ever failing</source>
      <translation>Імовірність того, що відмова колись настане</translation>
    </message>
    <message>
      <source>Probability of the chosen states</source>
      <translation>Імовірність вибраних станів</translation>
    </message>
    <message>
      <source>Probability of the first failure</source>
      <translation>Імовірність першої відмови</translation>
    </message>
    <message>
      <source>Probability that it comes first</source>
      <translation>Імовірність, що вона настане раніше</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Проблеми</translation>
    </message>
    <message>
      <source>Problems not listed: {count}.</source>
      <translation>Не показано зауважень: {count}.</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>Виріб</translation>
    </message>
    <message>
      <source>Product formula</source>
      <translation>Формула загибелі та розмноження</translation>
    </message>
    <message>
      <source>Product, customary</source>
      <translation>Виріб, традиційно</translation>
    </message>
    <message>
      <source>Product, exact</source>
      <translation>Виріб, точно</translation>
    </message>
    <message>
      <source>Products too long to read are left out.</source>
      <translation>Задовгі добутки пропущено.</translation>
    </message>
    <message>
      <source>Promise</source>
      <translation>Гарантія простою</translation>
    </message>
    <message>
      <source>Put the &amp;model inside, so that the report can be opened and marked</source>
      <translation>Вкласти мо&amp;дель, щоб звіт можна було відкрити й оцінити</translation>
    </message>
    <message>
      <source>Putting this into the second leaves one equation of second order:</source>
      <translation>Підставивши це в друге, отримуємо одне рівняння другого порядку:</translation>
    </message>
    <message>
      <source>Putting {other} from this into the first equation leaves one equation, with {start}:</source>
      <translation>Виразивши звідси {other} і підставивши в перше рівняння, отримуємо одне рівняння з умовою {start}:</translation>
    </message>
    <message>
      <source>R(t) in symbols</source>
      <translation>R(t) у загальному вигляді</translation>
    </message>
    <message>
      <source>RAW</source>
      <translation>RAW</translation>
    </message>
    <message>
      <source>RRW</source>
      <translation>RRW</translation>
    </message>
    <message>
      <source>Raise the priority of the component chosen in the table</source>
      <translation>Підвищити пріоритет компонента, вибраного в таблиці</translation>
    </message>
    <message>
      <source>Random history</source>
      <translation>Випадкова реалізація</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Інтенсивність</translation>
    </message>
    <message>
      <source>Rate matrix</source>
      <translation>Матриця</translation>
    </message>
    <message>
      <source>Rate or law</source>
      <translation>Інтенсивність або закон</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Інтенсивності</translation>
    </message>
    <message>
      <source>Rates and start probabilities whose value is 0 are left out of these formulas.</source>
      <translation>Нульові інтенсивності й початкові ймовірності до цих формул не входять.</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Читається як</translation>
    </message>
    <message>
      <source>Read as (type to correct)</source>
      <translation>Прочитано як (можна виправити)</translation>
    </message>
    <message>
      <source>Read the table again</source>
      <translation>Прочитати таблицю знову</translation>
    </message>
    <message>
      <source>Read the values of a homework from its table.</source>
      <translation>Візьміть значення з таблиці варіантів.</translation>
    </message>
    <message>
      <source>Read {example} as {number}</source>
      <translation>Читати {example} як {number}</translation>
    </message>
    <message>
      <source>Readiness</source>
      <translation>Оперативна готовність</translation>
    </message>
    <message>
      <source>Readiness K(τ, y)</source>
      <translation>Оперативна готовність K(τ, y)</translation>
    </message>
    <message>
      <source>Readiness of the product</source>
      <translation>Оперативна готовність виробу</translation>
    </message>
    <message>
      <source>Readiness of {name}</source>
      <translation>Опер. готовність: {name}</translation>
    </message>
    <message>
      <source>Reading the states and arcs</source>
      <translation>Читання станів і дуг</translation>
    </message>
    <message>
      <source>Reading {name}</source>
      <translation>Читання {name}</translation>
    </message>
    <message>
      <source>Reattach arc</source>
      <translation>Переприєднати дугу</translation>
    </message>
    <message>
      <source>Reattach it</source>
      <translation>Приєднати до іншого стану</translation>
    </message>
    <message>
      <source>Recommended periodicity: {t} {unit}</source>
      <translation>Рекомендована періодичність: {t} {unit}</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Відновити</translation>
    </message>
    <message>
      <source>Recovery rate</source>
      <translation>Інтенсивність реконфігурації</translation>
    </message>
    <message>
      <source>Recovery time</source>
      <translation>Час реконфігурації</translation>
    </message>
    <message>
      <source>Red</source>
      <translation>Червоний</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Повторити</translation>
    </message>
    <message>
      <source>Redo: {step}</source>
      <translation>Повторити: {step}</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Еталон</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Безвідмовність</translation>
    </message>
    <message>
      <source>Reliability R(t)</source>
      <translation>Безвідмовність R(t)</translation>
    </message>
    <message>
      <source>Reliability of a repairable system</source>
      <translation>Надійність відновлюваної системи</translation>
    </message>
    <message>
      <source>Reliability: the probability of no failure so far</source>
      <translation>Імовірність безвідмовної роботи</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Зауваження</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Вилучити</translation>
    </message>
    <message>
      <source>Remove a life</source>
      <translation>Вилучити наробіток</translation>
    </message>
    <message>
      <source>Remove an element</source>
      <translation>Вилучити елемент</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>Вилучити зі схеми</translation>
    </message>
    <message>
      <source>Remove the element</source>
      <translation>Вилучити елемент</translation>
    </message>
    <message>
      <source>Remove the inspection from the model</source>
      <translation>Вилучити контроль із моделі</translation>
    </message>
    <message>
      <source>Remove this life</source>
      <translation>Вилучити цей наробіток</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Перейменувати</translation>
    </message>
    <message>
      <source>Rename a component</source>
      <translation>Перейменувати компонент</translation>
    </message>
    <message>
      <source>Rename a parameter</source>
      <translation>Перейменувати параметр</translation>
    </message>
    <message>
      <source>Rename a state</source>
      <translation>Перейменувати стан</translation>
    </message>
    <message>
      <source>Rename an element</source>
      <translation>Перейменувати елемент</translation>
    </message>
    <message>
      <source>Rename state</source>
      <translation>Перейменувати стан</translation>
    </message>
    <message>
      <source>Rename the parameter</source>
      <translation>Перейменувати параметр</translation>
    </message>
    <message>
      <source>Renewal</source>
      <translation>Відновлення</translation>
    </message>
    <message>
      <source>Renumber</source>
      <translation>Перенумерувати</translation>
    </message>
    <message>
      <source>Renumber in reading order</source>
      <translation>Перенумерувати в порядку читання</translation>
    </message>
    <message>
      <source>Repair crews</source>
      <translation>Ремонтні бригади</translation>
    </message>
    <message>
      <source>Repair crews: {count}, given to the components in the order listed.</source>
      <translation>Ремонтних бригад: {count}; компоненти отримують їх у порядку переліку.</translation>
    </message>
    <message>
      <source>Repair crews: {count}, shared evenly among the failed units.</source>
      <translation>Ремонтних бригад: {count}; їх порівну розподілено між елементами, що відмовили.</translation>
    </message>
    <message>
      <source>Repair policy</source>
      <translation>Дисципліна відновлення</translation>
    </message>
    <message>
      <source>Repair rate</source>
      <translation>Інт. відновлення</translation>
    </message>
    <message>
      <source>Repeat the phases</source>
      <translation>Повторювати етапи</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Замінити</translation>
    </message>
    <message>
      <source>Replace its marking, rate or text</source>
      <translation>Замінити його мітку, інтенсивність або текст</translation>
    </message>
    <message>
      <source>Replacement at a fixed age</source>
      <translation>Заміна за наробітком</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Звіт</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Звіт…</translation>
    </message>
    <message>
      <source>Required life</source>
      <translation>Потрібний ресурс</translation>
    </message>
    <message>
      <source>Reset arc shape</source>
      <translation>Скинути форму дуги</translation>
    </message>
    <message>
      <source>Reset the panels</source>
      <translation>Скинути розташування панелей</translation>
    </message>
    <message>
      <source>Reset to variant {key}</source>
      <translation>Повернути значення варіанта {key}</translation>
    </message>
    <message>
      <source>Residual life</source>
      <translation>Залишковий ресурс</translation>
    </message>
    <message>
      <source>Residual life of an airborne radio</source>
      <translation>Залишковий ресурс бортової радіостанції</translation>
    </message>
    <message>
      <source>Residual life of one element</source>
      <translation>Залишковий ресурс одного елемента</translation>
    </message>
    <message>
      <source>Residual life of the product and of each group</source>
      <translation>Залишковий ресурс виробу й кожної групи</translation>
    </message>
    <message>
      <source>Residual life of the product and of its shortest-lived groups</source>
      <translation>Залишковий ресурс виробу та найменш довговічних груп</translation>
    </message>
    <message>
      <source>Residual operating time under load</source>
      <translation>Залишковий наробіток з урахуванням навантаження</translation>
    </message>
    <message>
      <source>Residual operating time, to the next failure</source>
      <translation>Залишковий наробіток до наступної відмови</translation>
    </message>
    <message>
      <source>Restart</source>
      <translation>Спочатку</translation>
    </message>
    <message>
      <source>Restoration</source>
      <translation>Відновлення</translation>
    </message>
    <message>
      <source>Restorations allowed: the least of these limits</source>
      <translation>Кількість відновлень — найменша з меж</translation>
    </message>
    <message>
      <source>Restorations needed for {time}</source>
      <translation>Відн. для {time}</translation>
    </message>
    <message>
      <source>Restore everything</source>
      <translation>Відновлювати все</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результати</translation>
    </message>
    <message>
      <source>Reverse arc</source>
      <translation>Обернути дугу</translation>
    </message>
    <message>
      <source>Reward</source>
      <translation>Дохід</translation>
    </message>
    <message>
      <source>Reward over 0…t</source>
      <translation>Дохід за 0…t</translation>
    </message>
    <message>
      <source>Reward per time unit</source>
      <translation>Дохід за одиницю часу</translation>
    </message>
    <message>
      <source>Reward rate</source>
      <translation>Питомий дохід</translation>
    </message>
    <message>
      <source>Rewards and costs are entered in the tables of states and of arcs.</source>
      <translation>Доходи й витрати вводять у таблицях станів і дуг.</translation>
    </message>
    <message>
      <source>Right value</source>
      <translation>Правильне значення</translation>
    </message>
    <message>
      <source>Right-click a formula, a table or a plot</source>
      <translation>Права кнопка на формулі, таблиці, графіку</translation>
    </message>
    <message>
      <source>Right-click to copy the form in symbols.</source>
      <translation>Формулу в загальному вигляді можна скопіювати правою кнопкою миші.</translation>
    </message>
    <message>
      <source>Right: {count} of {total}. Double-click a file to see its findings on the diagram.</source>
      <translation>Правильно: {count} з {total}. Двічі клацніть файл, щоб побачити зауваження на графі.</translation>
    </message>
    <message>
      <source>Roots</source>
      <translation>Корені</translation>
    </message>
    <message>
      <source>Roots and partial fractions</source>
      <translation>Корені та елементарні дроби</translation>
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given, with values put in.</source>
      <translation>За значень із моделі корені збігаються, тому наведено граничну форму з підставленими значеннями.</translation>
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given. It holds while {conditions}.</source>
      <translation>За значень із моделі корені збігаються, тому наведено граничну форму. Вона справджується, доки {conditions}.</translation>
    </message>
    <message>
      <source>Round numbers are drawn from these ranges. No two variants get the same answer, and the same seed gives the same table.</source>
      <translation>Із цих діапазонів випадково вибираються круглі числа. Відповіді варіантів не повторюються, а те саме зерно дає ту саму таблицю.</translation>
    </message>
    <message>
      <source>Rows that are not read: {names}.</source>
      <translation>Не читаються рядки: {names}.</translation>
    </message>
    <message>
      <source>Rows {top} to {bottom} and columns {left} to {right} of {matrix}:</source>
      <translation>Рядки {top}–{bottom} і стовпці {left}–{right} матриці {matrix}:</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Запустити знову</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Кількість прогонів</translation>
    </message>
    <message>
      <source>Runs:</source>
      <translation>Прогонів:</translation>
    </message>
    <message>
      <source>Runs: {runs}. Seed: {seed}. Runs with a failure: {failed}.</source>
      <translation>Прогонів: {runs}. Зерно: {seed}. Прогонів із відмовою: {failed}.</translation>
    </message>
    <message>
      <source>SIL band of PFDavg</source>
      <translation>Діапазон SIL за PFDavg</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Рисунок SVG</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>Безпека</translation>
    </message>
    <message>
      <source>Safety data sheet: λD and DC</source>
      <translation>Паспорт безпеки: λD і DC</translation>
    </message>
    <message>
      <source>Safety data sheet: λDU and λDD</source>
      <translation>Паспорт безпеки: λDU і λDD</translation>
    </message>
    <message>
      <source>Safety function</source>
      <translation>Функція безпеки</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Зберегти</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Зберегти &amp;як…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Зберегти як…</translation>
    </message>
    <message>
      <source>Save the answers</source>
      <translation>Зберегти відповіді</translation>
    </message>
    <message>
      <source>Save the answers…</source>
      <translation>Зберегти відповіді…</translation>
    </message>
    <message>
      <source>Save the changes to “{name}” before closing it?</source>
      <translation>Зберегти зміни в «{name}» перед закриттям?</translation>
    </message>
    <message>
      <source>Save the course</source>
      <translation>Зберегти курс</translation>
    </message>
    <message>
      <source>Save the course…</source>
      <translation>Зберегти курс…</translation>
    </message>
    <message>
      <source>Save the gradebook</source>
      <translation>Зберегти відомість</translation>
    </message>
    <message>
      <source>Save the gradebook…</source>
      <translation>Зберегти відомість…</translation>
    </message>
    <message>
      <source>Save the model</source>
      <translation>Зберегти модель</translation>
    </message>
    <message>
      <source>Save the questions</source>
      <translation>Зберегти питання</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Зберегти звіт</translation>
    </message>
    <message>
      <source>Save the table…</source>
      <translation>Зберегти таблицю…</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>Збережено в {path}</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <source>Scheme</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Scheme {scheme}</source>
      <translation>Схема {scheme}</translation>
    </message>
    <message>
      <source>Schemes</source>
      <translation>Схеми</translation>
    </message>
    <message>
      <source>Schemes {keys} have no blocks, so their questions have no picture.</source>
      <translation>У схем {keys} немає блоків, тому в їхніх питаннях немає рисунка.</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Бали</translation>
    </message>
    <message>
      <source>Score, %</source>
      <translation>Оцінка, %</translation>
    </message>
    <message>
      <source>Searching in higher precision</source>
      <translation>Пошук із підвищеною точністю</translation>
    </message>
    <message>
      <source>Second parameter:</source>
      <translation>Другий параметр:</translation>
    </message>
    <message>
      <source>Second start</source>
      <translation>Друга початкова умова</translation>
    </message>
    <message>
      <source>Sections:</source>
      <translation>Розділи:</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Зерно генератора</translation>
    </message>
    <message>
      <source>Seed:</source>
      <translation>Зерно:</translation>
    </message>
    <message>
      <source>Seeking the value</source>
      <translation>Добір значення</translation>
    </message>
    <message>
      <source>Select a state and type its marking. The ! at its shoulder makes it a failed state.</source>
      <translation>Виділіть стан і введіть його мітку. Кнопка ! над ним робить його станом відмови.</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Виділити все</translation>
    </message>
    <message>
      <source>Select one state or arc, then type its marking or rate.</source>
      <translation>Виділіть один стан або дугу та введіть мітку чи інтенсивність.</translation>
    </message>
    <message>
      <source>Select several</source>
      <translation>Виділити кілька</translation>
    </message>
    <message>
      <source>Select the group</source>
      <translation>Виділити групу</translation>
    </message>
    <message>
      <source>Select the group that holds it</source>
      <translation>Виділити групу, до якої входить блок</translation>
    </message>
    <message>
      <source>Select the nearest state that way</source>
      <translation>Виділити сусідній стан</translation>
    </message>
    <message>
      <source>Select the next or previous state, arc or note</source>
      <translation>Перейти станами, дугами, нотатками</translation>
    </message>
    <message>
      <source>Select the state with that number</source>
      <translation>Виділити стан із цим номером</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Чутливість</translation>
    </message>
    <message>
      <source>Separate units of one type</source>
      <translation>Різні елементи одного типу</translation>
    </message>
    <message>
      <source>Several arcs join these states. Change them in the table of arcs.</source>
      <translation>Ці стани з’єднано кількома дугами. Змініть їх у таблиці дуг.</translation>
    </message>
    <message>
      <source>Several states are labelled init ({count}): each is equally likely at first.</source>
      <translation>Ярлик init мають кілька станів ({count}): у початковий момент вони рівноймовірні.</translation>
    </message>
    <message>
      <source>Shade the states by their probability at a time</source>
      <translation>Зафарбувати стани за їхньою ймовірністю у вибраний момент</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Частка</translation>
    </message>
    <message>
      <source>Share of the downtime</source>
      <translation>Частка простою</translation>
    </message>
    <message>
      <source>Share of the failures</source>
      <translation>Частка відмов</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Аркуш</translation>
    </message>
    <message>
      <source>Shift+Enter starts a new line.</source>
      <translation>Shift+Enter починає новий рядок.</translation>
    </message>
    <message>
      <source>Shift+arrows</source>
      <translation>Shift+стрілки</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Клавіші та жести</translation>
    </message>
    <message>
      <source>Show and type rates as mean times</source>
      <translation>Показувати й вводити інтенсивності як середні часи</translation>
    </message>
    <message>
      <source>Show how the &amp;columns are read</source>
      <translation>Показати, як читаються стов&amp;пці</translation>
    </message>
    <message>
      <source>Show the results</source>
      <translation>Показати результати</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Імітація</translation>
    </message>
    <message>
      <source>Simulating</source>
      <translation>Триває імітація</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Імітація</translation>
    </message>
    <message>
      <source>Sky blue</source>
      <translation>Блакитний</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>Прив’язка до сітки</translation>
    </message>
    <message>
      <source>So the first is known, and the second follows from it:</source>
      <translation>Першу ймовірність знайдено, а друга виражається через неї:</translation>
    </message>
    <message>
      <source>Sojourn T</source>
      <translation>Час T</translation>
    </message>
    <message>
      <source>Sojourn did not close properly, and these documents had unsaved changes:

{names}</source>
      <translation>Роботу Sojourn було завершено аварійно, і в цих документах лишилися незбережені зміни:

{names}</translation>
    </message>
    <message>
      <source>Sojourn model</source>
      <translation>Модель Sojourn</translation>
    </message>
    <message>
      <source>Solution in time</source>
      <translation>Розв’язок у часі</translation>
    </message>
    <message>
      <source>Solving each subsystem</source>
      <translation>Розрахунок кожної підсистеми</translation>
    </message>
    <message>
      <source>Solving the Laplace system gives each {p}:</source>
      <translation>Розв’язавши систему в зображеннях, знаходимо всі {p}:</translation>
    </message>
    <message>
      <source>Solving the parts</source>
      <translation>Розрахунок частин</translation>
    </message>
    <message>
      <source>Solving the renewal equations</source>
      <translation>Розв’язання рівнянь відновлення</translation>
    </message>
    <message>
      <source>Solving the system and transforming back gives the probability of being in an operable state:</source>
      <translation>Розв’язавши систему й перейшовши до оригіналів, отримуємо ймовірність працездатного стану:</translation>
    </message>
    <message>
      <source>Solving the system gives each probability as its weight over the sum of all weights:</source>
      <translation>Із системи отримуємо, що кожна ймовірність дорівнює своїй вазі, поділеній на суму всіх ваг:</translation>
    </message>
    <message>
      <source>Solving the system numerically gives the probability of being in an operable state:</source>
      <translation>Розв’язавши систему чисельно, отримуємо ймовірність працездатного стану:</translation>
    </message>
    <message>
      <source>Some of your changes do not fit the new reading, and are left out. Undo brings them back.</source>
      <translation>Частина ваших змін не пасує до нового прочитання, тому її пропущено. Скасування дії поверне їх.</translation>
    </message>
    <message>
      <source>Some rewards are negative. PRISM and Storm may refuse them, or give wrong results with them.</source>
      <translation>Деякі доходи від’ємні. PRISM і Storm можуть їх відхилити або дати з ними хибні результати.</translation>
    </message>
    <message>
      <source>Some roots lie close together and their terms nearly cancel. More digits are shown, and the ASCII text is a numeric series that does not cancel.</source>
      <translation>Деякі корені близькі, і їхні доданки майже взаємно знищуються. Показано більше цифр, а текст ASCII містить числовий ряд без утрати точності.</translation>
    </message>
    <message>
      <source>Something went wrong inside Sojourn. Your documents are still open and can be saved.</source>
      <translation>У Sojourn сталася внутрішня помилка. Документи залишаються відкритими, їх можна зберегти.</translation>
    </message>
    <message>
      <source>Sound, damaged, failed</source>
      <translation>Справний, пошкоджений, відмовив</translation>
    </message>
    <message>
      <source>Sound, damaged, failed, with restoration</source>
      <translation>Справний, пошкоджений, відмовив — із відновленням</translation>
    </message>
    <message>
      <source>Space+drag or middle-drag</source>
      <translation>Тягнути з пробілом або середньою кнопкою</translation>
    </message>
    <message>
      <source>Standard deviation before truncation</source>
      <translation>Стандартне відхилення до зрізання</translation>
    </message>
    <message>
      <source>Standard deviation of the logarithm</source>
      <translation>Стандартне відхилення логарифма</translation>
    </message>
    <message>
      <source>Standby rate</source>
      <translation>Інт. у резерві</translation>
    </message>
    <message>
      <source>Start as the model says</source>
      <translation>Як задано в моделі</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Зробити початковим</translation>
    </message>
    <message>
      <source>Start here (Ctrl+1)</source>
      <translation>Зробити початковим (Ctrl+1)</translation>
    </message>
    <message>
      <source>Start in any operable state</source>
      <translation>Будь-який працездатний</translation>
    </message>
    <message>
      <source>Start in state</source>
      <translation>Початковий стан</translation>
    </message>
    <message>
      <source>Start probability</source>
      <translation>Початкова ймовірність</translation>
    </message>
    <message>
      <source>Start probability…</source>
      <translation>Початкова ймовірність…</translation>
    </message>
    <message>
      <source>Start with typed probabilities</source>
      <translation>Задані ймовірності</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Стан</translation>
    </message>
    <message>
      <source>State diagram</source>
      <translation>Граф станів</translation>
    </message>
    <message>
      <source>State diagrams of components not shown: {count}.</source>
      <translation>Не показано графів станів компонентів: {count}.</translation>
    </message>
    <message>
      <source>State diagrams of repairable systems, with their equations, availability and MTTF. MIT licence.</source>
      <translation>Графи станів відновлюваних систем: рівняння, коефіцієнт готовності та середній наробіток до відмови. Ліцензія MIT.</translation>
    </message>
    <message>
      <source>State probabilities</source>
      <translation>Імовірності станів</translation>
    </message>
    <message>
      <source>State {state} starts from {start}, and its equation is:</source>
      <translation>Для стану {state} початкова умова {start}, а рівняння має вигляд:</translation>
    </message>
    <message>
      <source>State: what has failed</source>
      <translation>Стан: що відмовило</translation>
    </message>
    <message>
      <source>States</source>
      <translation>Стани</translation>
    </message>
    <message>
      <source>States that differ only in which of some like units have failed are merged.</source>
      <translation>Стани, що різняться лише тим, які з однакових елементів відмовили, об’єднано.</translation>
    </message>
    <message>
      <source>States {first} and {other} exchange, so their equations are solved together:</source>
      <translation>Між станами {first} і {other} є переходи в обидва боки, тому їхні рівняння розв’язуємо разом:</translation>
    </message>
    <message>
      <source>States, in order: {ids}</source>
      <translation>Стани за порядком: {ids}</translation>
    </message>
    <message>
      <source>States:</source>
      <translation>Стани:</translation>
    </message>
    <message>
      <source>States: {count}</source>
      <translation>Станів: {count}</translation>
    </message>
    <message>
      <source>States: {count} (with merging: {other})</source>
      <translation>Станів: {count} (з об’єднанням: {other})</translation>
    </message>
    <message>
      <source>States: {count} (without merging: {other})</source>
      <translation>Станів: {count} (без об’єднання: {other})</translation>
    </message>
    <message>
      <source>States: {count}.</source>
      <translation>Станів: {count}.</translation>
    </message>
    <message>
      <source>States: {count}; without merging: {apart}.</source>
      <translation>Станів: {count}; без об’єднання: {apart}.</translation>
    </message>
    <message>
      <source>States: {states}, of them operable: {operable}. Arcs: {arcs}.</source>
      <translation>Станів: {states}, з них працездатних: {operable}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>States: {states}, of which failed: {failed}. Arcs: {arcs}.</source>
      <translation>Станів: {states}, з них непрацездатних: {failed}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>States: {states}. Arcs: {arcs}.</source>
      <translation>Станів: {states}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>Stationary mean</source>
      <translation>Стац. середнє</translation>
    </message>
    <message>
      <source>Stationary {percent}</source>
      <translation>Стац. {percent}</translation>
    </message>
    <message>
      <source>Steady state</source>
      <translation>Стаціонарний режим</translation>
    </message>
    <message>
      <source>Steady-state availability</source>
      <translation>Коефіцієнт готовності</translation>
    </message>
    <message>
      <source>Steady-state probabilities</source>
      <translation>Стаціонарні ймовірності</translation>
    </message>
    <message>
      <source>Stepping through time</source>
      <translation>Розрахунок у часі</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Зупинити</translation>
    </message>
    <message>
      <source>Storm explicit model</source>
      <translation>Явна модель Storm</translation>
    </message>
    <message>
      <source>Storm model (.drn)…</source>
      <translation>Модель Storm (.drn)…</translation>
    </message>
    <message>
      <source>Storm transitions (.tra)…</source>
      <translation>Переходи Storm (.tra)…</translation>
    </message>
    <message>
      <source>Strike out the failed states</source>
      <translation>Викреслити стани відмови</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Структура</translation>
    </message>
    <message>
      <source>Student</source>
      <translation>Студент</translation>
    </message>
    <message>
      <source>Students</source>
      <translation>Студенти</translation>
    </message>
    <message>
      <source>Students who sent nothing: {count} ({names})</source>
      <translation>Студентів, які нічого не здали: {count} ({names})</translation>
    </message>
    <message>
      <source>Students with another variant than before: {names}.</source>
      <translation>Студенти, у яких змінився варіант: {names}.</translation>
    </message>
    <message>
      <source>Students: {count}</source>
      <translation>Студентів: {count}</translation>
    </message>
    <message>
      <source>Studies</source>
      <translation>Дослідження</translation>
    </message>
    <message>
      <source>Subsystem</source>
      <translation>Підсистема</translation>
    </message>
    <message>
      <source>Such as 3, 4 or 3–8, or a dash for none. You can also mark them on the diagram.</source>
      <translation>Наприклад, 3, 4 або 3–8; риска, якщо їх немає. Їх можна позначити й на графі.</translation>
    </message>
    <message>
      <source>Such as 30 min or 6 h</source>
      <translation>Наприклад, 30 хв або 6 год</translation>
    </message>
    <message>
      <source>Survival, {horizon}</source>
      <translation>Імовірність, {horizon}</translation>
    </message>
    <message>
      <source>Sweeping</source>
      <translation>Триває перебір</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Система</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Tab</translation>
    </message>
    <message>
      <source>Tab, Shift+Tab</source>
      <translation>Tab, Shift+Tab</translation>
    </message>
    <message>
      <source>Tab, Shift+Tab or Enter in the parameters</source>
      <translation>Tab, Shift+Tab або Enter у параметрах</translation>
    </message>
    <message>
      <source>Tab-separated table</source>
      <translation>Таблиця з табуляцією</translation>
    </message>
    <message>
      <source>Table of phases</source>
      <translation>Таблиця етапів</translation>
    </message>
    <message>
      <source>Table of results</source>
      <translation>Таблиця результатів</translation>
    </message>
    <message>
      <source>Table of states</source>
      <translation>Таблиця станів</translation>
    </message>
    <message>
      <source>Table {number}</source>
      <translation>Таблиця {number}</translation>
    </message>
    <message>
      <source>Table {number}.</source>
      <translation>Таблиця {number}.</translation>
    </message>
    <message>
      <source>Take a variant</source>
      <translation>Узяти варіант</translation>
    </message>
    <message>
      <source>Take a variant…</source>
      <translation>Узяти варіант…</translation>
    </message>
    <message>
      <source>Take the rates</source>
      <translation>Узяти інтенсивності</translation>
    </message>
    <message>
      <source>Take the scheme too</source>
      <translation>Узяти також схему</translation>
    </message>
    <message>
      <source>Take variant {key}</source>
      <translation>Узяти варіант {key}</translation>
    </message>
    <message>
      <source>Tar&amp;get:</source>
      <translation>Вимо&amp;га:</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Ціль</translation>
    </message>
    <message>
      <source>Target PFDavg:</source>
      <translation>Цільове PFDavg:</translation>
    </message>
    <message>
      <source>Target:</source>
      <translation>Ціль:</translation>
    </message>
    <message>
      <source>Task</source>
      <translation>Завдання</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Потрібно</translation>
    </message>
    <message>
      <source>Tasks and points</source>
      <translation>Завдання й бали</translation>
    </message>
    <message>
      <source>Tasks and points…</source>
      <translation>Завдання й бали…</translation>
    </message>
    <message>
      <source>Technical</source>
      <translation>Техн.</translation>
    </message>
    <message>
      <source>Ten of twelve different generators: too many states to draw</source>
      <translation>Десять із дванадцяти різних генераторів: граф завеликий</translation>
    </message>
    <message>
      <source>Test coverage</source>
      <translation>Охоплення перевірки</translation>
    </message>
    <message>
      <source>Test period</source>
      <translation>Період перевірок</translation>
    </message>
    <message>
      <source>Test periods are entered in the table of components, under Columns.</source>
      <translation>Періоди перевірок задають у таблиці компонентів, у меню «Стовпці».</translation>
    </message>
    <message>
      <source>Test {number}: coverage</source>
      <translation>Перевірка {number}: охоплення</translation>
    </message>
    <message>
      <source>Test {number}: first time</source>
      <translation>Перевірка {number}: перший раз</translation>
    </message>
    <message>
      <source>Test {number}: period</source>
      <translation>Перевірка {number}: період</translation>
    </message>
    <message>
      <source>Tests ({names}): a failure is known at once with probability DC, and otherwise hidden, marked ?, until a test finds it. Tests take no time; a partial one finds the same failures each time. What is found goes to repair, or is sound at once if there is no repair.</source>
      <translation>Перевірки ({names}): з імовірністю DC відмова виявляється одразу, інакше вона прихована й позначена знаком ?, доки її не знайде перевірка. Перевірки миттєві; часткова щоразу знаходить ті самі відмови. Знайдене йде на відновлення, а якщо його немає, одразу стає справним.</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Текст</translation>
    </message>
    <message>
      <source>That is</source>
      <translation>Тобто</translation>
    </message>
    <message>
      <source>That is an availability of at least {share} over the period.</source>
      <translation>Це готовність за період не нижче {share}.</translation>
    </message>
    <message>
      <source>That is the least that the bounds allow.</source>
      <translation>Це найменше значення, яке допускають межі.</translation>
    </message>
    <message>
      <source>That is the shortest period; the others change in proportion.</source>
      <translation>Це найменший із періодів; решта змінюється пропорційно.</translation>
    </message>
    <message>
      <source>That is too few, so a generalised eigenvector is found from {system}:</source>
      <translation>Їх не вистачає, тому із системи {system} знаходимо приєднаний вектор:</translation>
    </message>
    <message>
      <source>That is {share} of the PFDavg that is allowed.</source>
      <translation>Це {share} від допустимої PFDavg.</translation>
    </message>
    <message>
      <source>The &amp;rows of the matrix are the targets</source>
      <translation>&amp;Рядки матриці — кінцеві стани</translation>
    </message>
    <message>
      <source>The Laplace transform turns each derivative into {image}, and the equations become algebraic:</source>
      <translation>Перетворення Лапласа переводить кожну похідну в {image}, і рівняння стають алгебричними:</translation>
    </message>
    <message>
      <source>The Laplace transform turns the derivative of each probability into {image}. The last term of each equation is the state's probability at the start:</source>
      <translation>Перетворення Лапласа переводить похідну кожної ймовірності в {image}. Останній доданок кожного рівняння — початкова ймовірність стану:</translation>
    </message>
    <message>
      <source>The Laplace transforms in symbols</source>
      <translation>Зображення в загальному вигляді</translation>
    </message>
    <message>
      <source>The MTTF and the plots start in any operable state, each as likely as the others.</source>
      <translation>MTTF і графіки розраховано за рівноймовірного початку з будь-якого працездатного стану.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start in state {id}.</source>
      <translation>MTTF і графіки розраховано зі стану {id}.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start with every unit sound.</source>
      <translation>MTTF і графіки розраховано за умови, що на початку всі елементи справні.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start with the model's start probabilities.</source>
      <translation>MTTF і графіки розраховано за початкових імовірностей моделі.</translation>
    </message>
    <message>
      <source>The MTTF in symbols</source>
      <translation>MTTF у загальному вигляді</translation>
    </message>
    <message>
      <source>The MTTF is above {low}, with no upper bound: none of the likeliest states leads to a failure.</source>
      <translation>Середній наробіток до відмови більший за {low}, верхньої межі немає: жоден із найімовірніших станів не веде до відмови.</translation>
    </message>
    <message>
      <source>The MTTF is finite but above 1e308, the largest number that can be shown.</source>
      <translation>Середній наробіток до відмови скінченний, але перевищує 1e308 — найбільше число, яке можна показати.</translation>
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come.</source>
      <translation>Середній наробіток до відмови нескінченний: відмова може не настати.</translation>
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come. The probability that it does is {probability}.</source>
      <translation>Середній наробіток до відмови нескінченний: відмова може не настати. Імовірність того, що вона настане, дорівнює {probability}.</translation>
    </message>
    <message>
      <source>The MTTF is not found: {reason}.</source>
      <translation>MTTF не знайдено: {reason}.</translation>
    </message>
    <message>
      <source>The answers</source>
      <translation>Відповіді</translation>
    </message>
    <message>
      <source>The answers are written to {name}.</source>
      <translation>Відповіді записано в {name}.</translation>
    </message>
    <message>
      <source>The answers, sheets and keys are written to {folder}.</source>
      <translation>Відповіді, завдання й розв’язання записано в {folder}.</translation>
    </message>
    <message>
      <source>The arcs</source>
      <translation>Дуги</translation>
    </message>
    <message>
      <source>The availability and the downtime are long-run averages. A year is 8760 h.</source>
      <translation>Коефіцієнт готовності та простій — середні за тривалий час. У році 8760 год.</translation>
    </message>
    <message>
      <source>The availability is the sum over the operable states:</source>
      <translation>Коефіцієнт готовності дорівнює сумі ймовірностей працездатних станів:</translation>
    </message>
    <message>
      <source>The band is the numeric target alone, and no certification: a SIL also asks for fault tolerance, systematic capability and a safety life cycle.</source>
      <translation>Діапазон — це лише числова мета, а не сертифікація: SIL вимагає також відмовостійкості, стійкості до систематичних відмов і життєвого циклу безпеки.</translation>
    </message>
    <message>
      <source>The best that {name} alone can give is {measure} = {best}.</source>
      <translation>Найкраще, що дає зміна самого лише {name}: {measure} = {best}.</translation>
    </message>
    <message>
      <source>The best time to maintain is when state {second} is most likely. Its probability is 0 at the start and tends to 0, so it is greatest where its derivative is 0:</source>
      <translation>Обслуговування найкраще проводити, коли стан {second} найімовірніший. Його ймовірність дорівнює 0 у початковий момент і прямує до 0, тому вона найбільша там, де похідна дорівнює 0:</translation>
    </message>
    <message>
      <source>The bundled schemes are examples only, to be replaced by your course's own.</source>
      <translation>Вбудовані схеми — лише приклади: замініть їх схемами свого курсу.</translation>
    </message>
    <message>
      <source>The canvas holds at most {states} states and {arcs} arcs.</source>
      <translation>Полотно заповнено: межа для станів — {states}, для дуг — {arcs}.</translation>
    </message>
    <message>
      <source>The cases side by side</source>
      <translation>Зіставлення випадків</translation>
    </message>
    <message>
      <source>The chain has several closed classes, so A depends on the start.</source>
      <translation>Ланцюг має кілька замкнених класів, тому A залежить від початкових умов.</translation>
    </message>
    <message>
      <source>The chance of each allowance</source>
      <translation>Імовірність для кожного допустимого простою</translation>
    </message>
    <message>
      <source>The chance of failing in each phase</source>
      <translation>Імовірність відмови на кожному етапі</translation>
    </message>
    <message>
      <source>The check was cancelled.</source>
      <translation>Перевірку скасовано.</translation>
    </message>
    <message>
      <source>The class</source>
      <translation>Група</translation>
    </message>
    <message>
      <source>The class…</source>
      <translation>Група…</translation>
    </message>
    <message>
      <source>The clipboard does not hold a piece of a diagram.</source>
      <translation>У буфері обміну немає фрагмента графа.</translation>
    </message>
    <message>
      <source>The clipboard holds no matrix, table or piece of a diagram.</source>
      <translation>У буфері обміну немає ні матриці, ні таблиці, ні частини графа.</translation>
    </message>
    <message>
      <source>The closed forms appear here as you draw.</source>
      <translation>Формули з’являтимуться тут під час малювання.</translation>
    </message>
    <message>
      <source>The column for each parameter</source>
      <translation>Стовпець для кожного параметра</translation>
    </message>
    <message>
      <source>The column for each parameter:</source>
      <translation>Стовпець для кожного параметра:</translation>
    </message>
    <message>
      <source>The comparison loses its case that starts in the former state {state}.</source>
      <translation>З порівняння вилучено випадок із початком у колишньому стані {state}.</translation>
    </message>
    <message>
      <source>The components</source>
      <translation>Компоненти</translation>
    </message>
    <message>
      <source>The computation was cancelled.</source>
      <translation>Обчислення скасовано.</translation>
    </message>
    <message>
      <source>The correction of “{heading}” to “{text}” does not fit this table.</source>
      <translation>Виправлення «{heading}» на «{text}» не підходить до цієї таблиці.</translation>
    </message>
    <message>
      <source>The cost of each arc, times its rate, is added to the reward of the state that it leaves.</source>
      <translation>Витрати кожної дуги, помножені на її інтенсивність, додано до доходу стану, з якого вона виходить.</translation>
    </message>
    <message>
      <source>The cost or reward rate is highest, {rate}, at {name} = {value}</source>
      <translation>Витрати або дохід за одиницю часу найбільші, {rate}, при {name} = {value}</translation>
    </message>
    <message>
      <source>The cost or reward rate is lowest, {rate}, at {name} = {value}</source>
      <translation>Витрати або дохід за одиницю часу найменші, {rate}, при {name} = {value}</translation>
    </message>
    <message>
      <source>The costs and colours of these former arcs are lost: {arcs}.</source>
      <translation>Втрачено витрати й кольори колишніх дуг: {arcs}.</translation>
    </message>
    <message>
      <source>The course is saved in {folder}.</source>
      <translation>Курс збережено в {folder}.</translation>
    </message>
    <message>
      <source>The course's &amp;name:</source>
      <translation>&amp;Назва курсу:</translation>
    </message>
    <message>
      <source>The course's name, and the list of students</source>
      <translation>Назва курсу та список студентів</translation>
    </message>
    <message>
      <source>The curve is so flat here that the time is known only to a relative error of {error}.</source>
      <translation>Крива тут така полога, що час знайдено лише з відносною похибкою {error}.</translation>
    </message>
    <message>
      <source>The curves appear when the bounds have narrowed, or you stop that.</source>
      <translation>Криві з’являться, коли межі звузяться або ви зупините розрахунок.</translation>
    </message>
    <message>
      <source>The curves appear when the model has numbers.</source>
      <translation>Криві з’являться, коли модель буде розраховано.</translation>
    </message>
    <message>
      <source>The density and the hazard rate</source>
      <translation>Щільність та інтенсивність відмов</translation>
    </message>
    <message>
      <source>The density and the hazard rate leave out failures at the instant when a phase begins.</source>
      <translation>Щільність та інтенсивність відмов не враховують відмов у момент початку етапу.</translation>
    </message>
    <message>
      <source>The density and the hazard rate leave out failures that an inspection itself causes.</source>
      <translation>Щільність та інтенсивність відмов не враховують відмов, які спричиняє сам контроль.</translation>
    </message>
    <message>
      <source>The diagonal is rounded. It is not used: the other rates are taken as they stand.</source>
      <translation>Діагональ округлено, тож її не використано: решту інтенсивностей узято без змін.</translation>
    </message>
    <message>
      <source>The diagonal of a matrix of mean times is not used.</source>
      <translation>Діагональ матриці середніх часів не використовується.</translation>
    </message>
    <message>
      <source>The diagonal of state {id} may hide a missing arc out of it, of rate {rate}.</source>
      <translation>Діагональ стану {id} може приховувати пропущену дугу з нього з інтенсивністю {rate}.</translation>
    </message>
    <message>
      <source>The diagram has several closed classes, so these equations have many solutions. Each class is weighted by the probability of ending in it.</source>
      <translation>У графі кілька замкнених класів, тому ці рівняння мають багато розв’язків. Вага кожного класу дорівнює ймовірності потрапити до нього.</translation>
    </message>
    <message>
      <source>The diagram has the rates of variant {key}.</source>
      <translation>Для графа задано інтенсивності варіанта {key}.</translation>
    </message>
    <message>
      <source>The diagram is on the clipboard.</source>
      <translation>Граф скопійовано до буфера обміну.</translation>
    </message>
    <message>
      <source>The diagram is too large for a page, so its long groups are shortened.</source>
      <translation>Схема не вміщується на сторінці, тому її довгі групи скорочено.</translation>
    </message>
    <message>
      <source>The diagram is too large to be read on a page.</source>
      <translation>Рисунок завеликий, щоб прочитати його на сторінці.</translation>
    </message>
    <message>
      <source>The diagram is too large to be read on a page. The table of rates lists its arcs.</source>
      <translation>Граф завеликий, щоб прочитати його на сторінці. Його дуги перелічено в таблиці інтенсивностей.</translation>
    </message>
    <message>
      <source>The diagram uses no parameters yet, so it gets the row's rates under their own names.</source>
      <translation>У графі ще немає параметрів, тому інтенсивності з рядка буде додано під їхніми назвами.</translation>
    </message>
    <message>
      <source>The edges have: {names}</source>
      <translation>Ребра мають: {names}</translation>
    </message>
    <message>
      <source>The elements</source>
      <translation>Елементи</translation>
    </message>
    <message>
      <source>The equations appear here as you draw.</source>
      <translation>Рівняння з’являтимуться тут під час малювання.</translation>
    </message>
    <message>
      <source>The equations are the same as in the phase before.</source>
      <translation>Рівняння ті самі, що на попередньому етапі.</translation>
    </message>
    <message>
      <source>The error of a chance is within {relative} of itself, plus {absolute}.</source>
      <translation>Похибка ймовірності не більша за {relative} від її значення плюс {absolute}.</translation>
    </message>
    <message>
      <source>The excess is {size} a year, or {share} of the allowed downtime.</source>
      <translation>Перевищення — {size} на рік, або {share} допустимого простою.</translation>
    </message>
    <message>
      <source>The exercises are written to {folder}.</source>
      <translation>Вправи записано до {folder}.</translation>
    </message>
    <message>
      <source>The feedback is written to {folder}.</source>
      <translation>Відгуки записано у {folder}.</translation>
    </message>
    <message>
      <source>The file could not be marked: {reason}</source>
      <translation>Файл не вдалося оцінити: {reason}</translation>
    </message>
    <message>
      <source>The file was changed on the disk and cannot be read: {reason}</source>
      <translation>Файл змінився на диску, і прочитати його не вдається: {reason}</translation>
    </message>
    <message>
      <source>The first equation gives {other}:</source>
      <translation>З першого рівняння виражаємо {other}:</translation>
    </message>
    <message>
      <source>The first failure, by phase</source>
      <translation>Перша відмова за етапами</translation>
    </message>
    <message>
      <source>The folder of diagrams to check</source>
      <translation>Папка з графами для перевірки</translation>
    </message>
    <message>
      <source>The form in symbols</source>
      <translation>Формула в загальному вигляді</translation>
    </message>
    <message>
      <source>The format has no start probabilities: other tools see only that several states are labelled init. Sojourn keeps them in labels such as init_0p25.</source>
      <translation>Цей формат не має початкових імовірностей: інші програми побачать лише кілька станів із ярликом init. Sojourn зберігає ймовірності в ярликах на зразок init_0p25.</translation>
    </message>
    <message>
      <source>The formula is left out for its length.</source>
      <translation>Формулу пропущено через її довжину.</translation>
    </message>
    <message>
      <source>The formulas, {count} in all, are left out for their length.</source>
      <translation>Формули (усього {count}) пропущено через їхню довжину.</translation>
    </message>
    <message>
      <source>The general solution is the sum of their exponentials:</source>
      <translation>Загальний розв’язок є сумою відповідних експонент:</translation>
    </message>
    <message>
      <source>The general solution is the sum of these solutions, each with a constant:</source>
      <translation>Загальний розв’язок є сумою цих розв’язків із довільними сталими:</translation>
    </message>
    <message>
      <source>The general solution is their exponentials plus a particular one like the right side:</source>
      <translation>Загальний розв’язок є сумою відповідних експонент і частинного розв’язку того самого вигляду, що й права частина:</translation>
    </message>
    <message>
      <source>The gradebook is written to {name}.</source>
      <translation>Відомість записано у {name}.</translation>
    </message>
    <message>
      <source>The graph is birth–death: each probability is the first one times the forward rates over the backward rates.</source>
      <translation>Граф є схемою загибелі та розмноження: кожна ймовірність дорівнює першій, помноженій на відношення добутків прямих і зворотних інтенсивностей.</translation>
    </message>
    <message>
      <source>The groups of the diagram, from the outermost in</source>
      <translation>Групи схеми, від зовнішньої до внутрішніх</translation>
    </message>
    <message>
      <source>The imaginary part of a complex pair is the angular frequency of its terms:</source>
      <translation>Уявна частина комплексної пари — це кругова частота її доданків:</translation>
    </message>
    <message>
      <source>The initial conditions are:</source>
      <translation>Початкові умови:</translation>
    </message>
    <message>
      <source>The inspection does nothing in the new states: {states}.</source>
      <translation>У нових станах контроль нічого не робить: {states}.</translation>
    </message>
    <message>
      <source>The inspection is extended to states {states}.</source>
      <translation>Контроль поширено на стани {states}.</translation>
    </message>
    <message>
      <source>The inspection is left out: the file describes the system as if it were never inspected.</source>
      <translation>Контроль пропущено: файл описує систему без контролю.</translation>
    </message>
    <message>
      <source>The inspection is removed: it needs a diagram small enough to draw.</source>
      <translation>Контроль вилучено: для нього граф має бути досить малим, щоб його намалювати.</translation>
    </message>
    <message>
      <source>The inspection's moves from these former states are lost: {states}.</source>
      <translation>Втрачено переходи під час контролю з колишніх станів: {states}.</translation>
    </message>
    <message>
      <source>The inspections are left out: the file describes the system as if it were never inspected.</source>
      <translation>Усі види контролю пропущено: файл описує систему без контролю.</translation>
    </message>
    <message>
      <source>The inspections keep the probabilities going round, and not every period has been searched.</source>
      <translation>Через контроль імовірності й далі коливаються, і переглянуто не всі періоди.</translation>
    </message>
    <message>
      <source>The integrating factor does not apply: it solves one state at a time, or two that exchange, but states {states} all lead to one another. Eigenvectors and Laplace transforms do apply.</source>
      <translation>Метод інтегрувального множника незастосовний: він розв’язує по одному стану або по два взаємно пов’язані, а стани {states} усі досяжні один з одного. Застосовні власні вектори й перетворення Лапласа.</translation>
    </message>
    <message>
      <source>The inverse transform of each fraction gives one term of {p}:</source>
      <translation>Обернене перетворення кожного дробу дає один доданок {p}:</translation>
    </message>
    <message>
      <source>The item is still in state {first} if the first time is longer than {t}:</source>
      <translation>Об’єкт ще перебуває у стані {first}, якщо перший час більший за {t}:</translation>
    </message>
    <message>
      <source>The labels, colours and rewards of these former states are lost: {states}.</source>
      <translation>Втрачено мітки, кольори й доходи колишніх станів: {states}.</translation>
    </message>
    <message>
      <source>The largest acceptable average unavailability</source>
      <translation>Найбільша допустима середня неготовність</translation>
    </message>
    <message>
      <source>The largest share of it, {share}, falls in “{name}”.</source>
      <translation>Найбільша її частка, {share}, припадає на «{name}».</translation>
    </message>
    <message>
      <source>The last phase goes on for ever, and {a} is the long-run average of the availability:</source>
      <translation>Останній етап триває нескінченно, і {a} — середня готовність за тривалий час:</translation>
    </message>
    <message>
      <source>The law of the time between failures of the product:</source>
      <translation>Закон розподілу наробітку виробу між відмовами:</translation>
    </message>
    <message>
      <source>The law of the time between failures of the whole product</source>
      <translation>Закон розподілу наробітку всього виробу між відмовами</translation>
    </message>
    <message>
      <source>The laws</source>
      <translation>Закони розподілу</translation>
    </message>
    <message>
      <source>The laws; Φ is the standard normal distribution function</source>
      <translation>Закони розподілу; Φ — функція стандартного нормального розподілу</translation>
    </message>
    <message>
      <source>The leading term, for {rates} much smaller than the other rates.</source>
      <translation>Головний член, коли інтенсивності {rates} набагато менші за решту.</translation>
    </message>
    <message>
      <source>The likeliest minimal cut sets</source>
      <translation>Найімовірніші мінімальні перерізи</translation>
    </message>
    <message>
      <source>The link of a bridge carries both ways.</source>
      <translation>Перемичка місткової схеми проводить в обидва боки.</translation>
    </message>
    <message>
      <source>The list has no headings: check how its columns are read.</source>
      <translation>У списку немає заголовків: перевірте, як читаються стовпці.</translation>
    </message>
    <message>
      <source>The long run differs by under 5 %</source>
      <translation>Усталені значення відрізняються менш ніж на 5 %</translation>
    </message>
    <message>
      <source>The longer entries are written by name:</source>
      <translation>Для довгих елементів матриці введено позначення:</translation>
    </message>
    <message>
      <source>The margin is {size} a year, or {share} of the allowed downtime.</source>
      <translation>Запас — {size} на рік, або {share} допустимого простою.</translation>
    </message>
    <message>
      <source>The margin is {size}, or {share} of the target.</source>
      <translation>Запас — {size}, або {share} потрібного значення.</translation>
    </message>
    <message>
      <source>The marking, such as A !A B, where !A is a failed A. To change the number, use F2 instead.</source>
      <translation>Мітка, наприклад A !A B, де !A означає, що A відмовив. Номер змінюють клавішею F2.</translation>
    </message>
    <message>
      <source>The markings of the states are left out.</source>
      <translation>Мітки станів пропущено.</translation>
    </message>
    <message>
      <source>The matrix is too large to print. Its rows are the coefficients of the equations above.</source>
      <translation>Матриця завелика для друку. Її рядки — коефіцієнти наведених вище рівнянь.</translation>
    </message>
    <message>
      <source>The matrix {matrix} is:</source>
      <translation>Матриця {matrix} має вигляд:</translation>
    </message>
    <message>
      <source>The mean time that one crew takes to repair one unit, 1/μ, such as 4 h.</source>
      <translation>Середній час відновлення одного елемента однією бригадою, 1/μ, наприклад 4 години.</translation>
    </message>
    <message>
      <source>The mean time that one unit works until it fails, 1/λ, such as 50000 h or 6 y.</source>
      <translation>Середній наробіток одного елемента до відмови, 1/λ, наприклад 50000 годин або 6 років.</translation>
    </message>
    <message>
      <source>The mean time to the first failure is:</source>
      <translation>Середній наробіток до першої відмови:</translation>
    </message>
    <message>
      <source>The mean time until an uncovered failure becomes a plain one, 1/δ, such as 10 min.</source>
      <translation>Середній час, за який непокрита відмова стає звичайною, 1/δ, наприклад 10 хв.</translation>
    </message>
    <message>
      <source>The measure hardly changes here, so the value is known only to a relative error of {error}.</source>
      <translation>Тут показник майже не змінюється, тому значення знайдено лише з відносною похибкою {error}.</translation>
    </message>
    <message>
      <source>The method “{method}” is not written out, as this model has no closed forms in time.</source>
      <translation>Розв’язання методом «{method}» не виписано: для цієї моделі немає формул функцій часу.</translation>
    </message>
    <message>
      <source>The method “{method}” is written out for up to {count} states.</source>
      <translation>Розв’язання методом «{method}» виписується за кількості станів не більше {count}.</translation>
    </message>
    <message>
      <source>The model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <source>The model has other values under these names, so they are renamed: {names}.</source>
      <translation>У моделі під цими іменами інші значення, тому їх перейменовано: {names}.</translation>
    </message>
    <message>
      <source>The model has too many states for one chain, so it is solved from its blocks, in numbers alone. Its state diagram, its equations and all that is given by state are left out.</source>
      <translation>У моделі забагато станів для одного ланцюга, тому її розв’язано за структурною схемою й лише чисельно. Граф станів, рівняння та все, що подається за станами, пропущено.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, and these elasticities are estimates from its likeliest states: each may be off by about {error}, which is not guaranteed.</source>
      <translation>Модель розв’язано з межами, і ці еластичності — оцінки за її найімовірнішими станами: похибка кожної може становити близько {error}, але це не гарантовано.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, so the value is known only to a relative error of {error}.</source>
      <translation>Модель розв’язано з межами, тому значення відоме лише з відносною похибкою {error}.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, which are too wide near the target to give the value.</source>
      <translation>Модель розв’язується в межах, а поблизу мети вони надто широкі, щоб знайти значення.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, which widen far from the present value: one may be missed.</source>
      <translation>Модель розв’язано з межами, які розширюються далеко від поточного значення: шукане значення могло бути пропущене.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, whose relative width is at most {width} in this sweep.</source>
      <translation>Модель розв’язано з межами; їхня відносна ширина в цих точках не більша за {width}.</translation>
    </message>
    <message>
      <source>The model is too large to draw or to write out, so it is solved in numbers alone.</source>
      <translation>Модель завелика, щоб зобразити її чи виписати рівняння, тому її розв’язано лише чисельно.</translation>
    </message>
    <message>
      <source>The model of scheme {scheme}</source>
      <translation>Модель схеми {scheme}</translation>
    </message>
    <message>
      <source>The model was not saved, and the file is as it was: {reason}</source>
      <translation>Модель не збережено, файл лишився без змін: {reason}</translation>
    </message>
    <message>
      <source>The models have different time units, and their times are not converted.</source>
      <translation>Моделі мають різні одиниці часу; час не перераховується.</translation>
    </message>
    <message>
      <source>The most critical blocks</source>
      <translation>Найкритичніші блоки</translation>
    </message>
    <message>
      <source>The new arcs have no cost: {arcs}.</source>
      <translation>Нові дуги не мають витрат: {arcs}.</translation>
    </message>
    <message>
      <source>The new states have no reward: {states}.</source>
      <translation>Нові стани не мають доходу: {states}.</translation>
    </message>
    <message>
      <source>The notes on the canvas are left out.</source>
      <translation>Нотатки на полотні пропущено.</translation>
    </message>
    <message>
      <source>The number of failures</source>
      <translation>Кількість відмов</translation>
    </message>
    <message>
      <source>The operating time lasts until the failures after τ bring the structure down, and counts as 0 if the product is down at τ.</source>
      <translation>Наробіток триває, доки відмови після τ не виведуть структуру з ладу, і вважається рівним 0, якщо в момент τ виріб непрацездатний.</translation>
    </message>
    <message>
      <source>The optimum from a zero derivative</source>
      <translation>Оптимум із рівності похідної нулю</translation>
    </message>
    <message>
      <source>The other state has the rest of the sum:</source>
      <translation>На другий стан припадає решта суми:</translation>
    </message>
    <message>
      <source>The parameters</source>
      <translation>Параметри</translation>
    </message>
    <message>
      <source>The pasted rates were per {theirs}; here they count per {ours}.</source>
      <translation>Вставлені інтенсивності було задано в 1/{theirs}; тут їхня одиниця — 1/{ours}.</translation>
    </message>
    <message>
      <source>The percentage is read as an availability, as it is 50 or more.</source>
      <translation>Відсоток прочитано як коефіцієнт готовності, бо він не менший за 50.</translation>
    </message>
    <message>
      <source>The percentage is read as the share of the period that is down, as it is under 50.</source>
      <translation>Відсоток прочитано як частку простою за період, бо він менший за 50.</translation>
    </message>
    <message>
      <source>The phases are left out: the file has the model's own values and failed states.</source>
      <translation>Етапи пропущено: у файлі власні значення та непрацездатні стани моделі.</translation>
    </message>
    <message>
      <source>The phases as given</source>
      <translation>Задані етапи</translation>
    </message>
    <message>
      <source>The phases repeat, and this is their first round.</source>
      <translation>Етапи повторюються; це їхній перший цикл.</translation>
    </message>
    <message>
      <source>The point availability {pa} is the probability of being in an operable state:</source>
      <translation>Функція готовності {pa} — це ймовірність перебування системи в працездатному стані:</translation>
    </message>
    <message>
      <source>The present period meets the target.</source>
      <translation>За поточного періоду цілі досягнуто.</translation>
    </message>
    <message>
      <source>The present period misses the target.</source>
      <translation>За поточного періоду цілі не досягнуто.</translation>
    </message>
    <message>
      <source>The present periods meet {target}.</source>
      <translation>Нинішні періоди забезпечують {target}.</translation>
    </message>
    <message>
      <source>The present periods miss {target}.</source>
      <translation>Нинішні періоди не забезпечують {target}.</translation>
    </message>
    <message>
      <source>The probabilities from the two densities</source>
      <translation>Імовірності через дві щільності</translation>
    </message>
    <message>
      <source>The probability at that time is:</source>
      <translation>Імовірність у цей момент дорівнює:</translation>
    </message>
    <message>
      <source>The probability is highest just before t = {t}, when a fixed time runs out.</source>
      <translation>Імовірність найбільша безпосередньо перед t = {t}, коли спливає фіксований час.</translation>
    </message>
    <message>
      <source>The probability of starting in this state.</source>
      <translation>Імовірність того, що цей стан початковий.</translation>
    </message>
    <message>
      <source>The probability of the γ-percent times</source>
      <translation>Імовірність для гамма-відсоткових показників</translation>
    </message>
    <message>
      <source>The probability that the first failure comes in this phase</source>
      <translation>Імовірність того, що перша відмова станеться на цьому етапі</translation>
    </message>
    <message>
      <source>The probability that the move succeeds, such as 0.6 or 60 %. The rest stays.</source>
      <translation>Імовірність того, що переведення вдасться, наприклад 0,6 або 60 %. Решта лишається на місці.</translation>
    </message>
    <message>
      <source>The product formula gives the same probabilities:</source>
      <translation>Ті самі ймовірності дає формула для схеми загибелі та розмноження:</translation>
    </message>
    <message>
      <source>The product has served for {elapsed} {unit}, and {gamma}. Restoration takes no time.</source>
      <translation>Наробіток виробу становить {elapsed} {unit}; {gamma}. Відновлення вважається миттєвим.</translation>
    </message>
    <message>
      <source>The product's readiness is its structure function at the readiness of the elements, each name standing for its whole group in series.</source>
      <translation>Оперативна готовність виробу — це його структурна функція від оперативних готовностей елементів; кожна назва позначає всю групу, з’єднану послідовно.</translation>
    </message>
    <message>
      <source>The product's {percent}% residual life is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation>{percent}-відсотковий залишковий ресурс виробу — {exact} {unit}. Традиційна оцінка — {customary} {unit}, її визначає група {name}.</translation>
    </message>
    <message>
      <source>The product: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation>Виріб: точність 1e-6 не гарантовано. Відносна похибка може сягати {error}.</translation>
    </message>
    <message>
      <source>The questions are written to {name}.</source>
      <translation>Питання записано до {name}.</translation>
    </message>
    <message>
      <source>The rate of dangerous detected failures, DC·λ. Typing it sets λ and DC.</source>
      <translation>Інтенсивність небезпечних виявлюваних відмов, DC·λ. Її введення задає λ і DC.</translation>
    </message>
    <message>
      <source>The rate of dangerous undetected failures, (1 − DC)λ. Typing it sets λ and DC.</source>
      <translation>Інтенсивність небезпечних невиявлюваних відмов, (1 − DC)λ. Її введення задає λ і DC.</translation>
    </message>
    <message>
      <source>The rate, such as 2λ. Type 2λ; μ for both ways.</source>
      <translation>Інтенсивність, наприклад 2λ. Для дуг в обидва боки введіть 2λ; μ.</translation>
    </message>
    <message>
      <source>The rates are taken from the edges' attribute “{name}”.</source>
      <translation>Інтенсивності взято з атрибута ребер «{name}».</translation>
    </message>
    <message>
      <source>The reduced graph: the failed states and the arcs that leave them are faded</source>
      <translation>Усічений граф: стани відмови та дуги, що з них виходять, показано блідо</translation>
    </message>
    <message>
      <source>The reference diagram</source>
      <translation>Еталонний граф</translation>
    </message>
    <message>
      <source>The reliability block diagram</source>
      <translation>Структурна схема надійності</translation>
    </message>
    <message>
      <source>The reliability block diagram of scheme {scheme}</source>
      <translation>Структурна схема надійності № {scheme}</translation>
    </message>
    <message>
      <source>The reliability {r} is the same sum when no failed state is ever left:</source>
      <translation>Імовірність безвідмовної роботи {r} — та сама сума за умови, що непрацездатні стани поглинальні:</translation>
    </message>
    <message>
      <source>The report is written to {name}.</source>
      <translation>Звіт записано в {name}.</translation>
    </message>
    <message>
      <source>The residual life has this survival function and this mean:</source>
      <translation>Функція надійності та середнє значення залишкового ресурсу:</translation>
    </message>
    <message>
      <source>The residual life lasts until any element fails with no restoration left, given that none has by τ. The structure does not change it.</source>
      <translation>Залишковий ресурс триває до відмови будь-якого елемента, у якого не лишилося відновлень, за умови, що до τ такої відмови не було. Від структури він не залежить.</translation>
    </message>
    <message>
      <source>The residual operating time under load is found from that readiness in the same way.</source>
      <translation>Залишковий наробіток з урахуванням навантаження знаходимо за цією готовністю так само.</translation>
    </message>
    <message>
      <source>The results</source>
      <translation>Результати</translation>
    </message>
    <message>
      <source>The results and the report open once you have typed all your answers.</source>
      <translation>Результати та звіт відкриються, коли ви введете всі відповіді.</translation>
    </message>
    <message>
      <source>The results are hidden until you have typed all your own answers, under Answers and hints.</source>
      <translation>Результати приховано, доки ви не введете всі свої відповіді на вкладці «Відповіді й підказки».</translation>
    </message>
    <message>
      <source>The results are the whole system's.</source>
      <translation>Результати — для всієї системи.</translation>
    </message>
    <message>
      <source>The root is t = {t} {unit}, where the probability is {p}.</source>
      <translation>Корінь: t = {t} {unit}, імовірність при цьому дорівнює {p}.</translation>
    </message>
    <message>
      <source>The root of this equation is found numerically.</source>
      <translation>Корінь цього рівняння знаходять чисельно.</translation>
    </message>
    <message>
      <source>The root {root} has multiplicity {count}. The independent solutions of {system} are:</source>
      <translation>Корінь {root} має кратність {count}. Незалежні розв’язки системи {system}:</translation>
    </message>
    <message>
      <source>The roots of the characteristic equation are the poles of the transforms:</source>
      <translation>Корені характеристичного рівняння є полюсами зображень:</translation>
    </message>
    <message>
      <source>The roots {root} and {other} are complex conjugates of multiplicity {count}. The eigenvectors of the first, generalised where there are too few, are {vector} and so on, with:</source>
      <translation>Корені {root} і {other} комплексно спряжені й мають кратність {count}. Власні вектори першого, а за їх нестачі й приєднані, дорівнюють {vector} і так далі, де:</translation>
    </message>
    <message>
      <source>The roots {root} and {other} are complex conjugates. The eigenvector of the first is {vector}. The real and imaginary parts of its solution are two real solutions, with:</source>
      <translation>Корені {root} і {other} комплексно спряжені. Власний вектор першого дорівнює {vector}. Дійсна та уявна частини його розв’язку дають два дійсні розв’язки, де:</translation>
    </message>
    <message>
      <source>The same equations and terms are struck out, and the reduced graph is the same. At {zero}:</source>
      <translation>Викреслюються ті самі рівняння й доданки, і граф залишається тим самим. При {zero}:</translation>
    </message>
    <message>
      <source>The schemes that were set up here will be forgotten. Their files are not touched.</source>
      <translation>Налаштовані тут схеми буде скинуто. Їхні файли залишаться без змін.</translation>
    </message>
    <message>
      <source>The search ran from {least} to {most}.</source>
      <translation>Пошук виконано від {least} до {most}.</translation>
    </message>
    <message>
      <source>The share of the hidden failures that this test finds, such as 90 %.</source>
      <translation>Частка прихованих відмов, які знаходить ця перевірка, наприклад 90 %.</translation>
    </message>
    <message>
      <source>The sheet “{name}” repeats variants of an earlier one and was left out.</source>
      <translation>Аркуш «{name}» пропущено, бо він повторює варіанти одного з попередніх.</translation>
    </message>
    <message>
      <source>The simplified formulas of IEC 61508-6</source>
      <translation>Спрощені формули IEC 61508-6</translation>
    </message>
    <message>
      <source>The solution is given by Laplace transforms.</source>
      <translation>Розв’язок подано через перетворення Лапласа.</translation>
    </message>
    <message>
      <source>The solution is:</source>
      <translation>Розв’язок системи:</translation>
    </message>
    <message>
      <source>The start gives {value} and, by the first equation, {slope}. That fixes the constants:</source>
      <translation>У початковий момент {value} і, за першим рівнянням, {slope}. Звідси знаходимо сталі:</translation>
    </message>
    <message>
      <source>The start is equally likely in any operable state.</source>
      <translation>У початковий момент усі працездатні стани рівноймовірні.</translation>
    </message>
    <message>
      <source>The start is in state 1, as these former states are gone: {states}.</source>
      <translation>Початковий стан — 1, бо колишніх станів більше немає: {states}.</translation>
    </message>
    <message>
      <source>The start is in the state “{marking}”.</source>
      <translation>Початковий стан — «{marking}».</translation>
    </message>
    <message>
      <source>The start is taken from line {line}, “{text}”.</source>
      <translation>Початковий розподіл узято з рядка {line}: «{text}».</translation>
    </message>
    <message>
      <source>The start probabilities are left out: each state that can be the start is labelled init.</source>
      <translation>Початкові ймовірності пропущено: кожен можливий початковий стан отримав ярлик init.</translation>
    </message>
    <message>
      <source>The start probabilities sum to {total}. They are taken as rounded, and scaled to sum to 1.</source>
      <translation>Сума початкових імовірностей дорівнює {total}. Їх визнано округленими й нормовано до 1.</translation>
    </message>
    <message>
      <source>The start stays in {states}, and does not follow the starts inside the blocks.</source>
      <translation>Початковими лишаються стани {states}: початкові стани всередині блоків на них не впливають.</translation>
    </message>
    <message>
      <source>The state diagram</source>
      <translation>Граф станів</translation>
    </message>
    <message>
      <source>The state diagram has changes made by hand. Replace it? You can undo this.</source>
      <translation>Граф станів змінено вручну. Замінити його? Цю дію можна скасувати.</translation>
    </message>
    <message>
      <source>The state diagram is equivalent to the one these blocks give.</source>
      <translation>Граф станів еквівалентний тому, який дає ця схема.</translation>
    </message>
    <message>
      <source>The state diagram of component {name}</source>
      <translation>Граф станів компонента {name}</translation>
    </message>
    <message>
      <source>The state is never left, so it is enough to integrate from 0 to {t}:</source>
      <translation>Із цього стану немає виходу, тому достатньо проінтегрувати від 0 до {t}:</translation>
    </message>
    <message>
      <source>The state's number or name.</source>
      <translation>Номер або назва стану.</translation>
    </message>
    <message>
      <source>The states</source>
      <translation>Стани</translation>
    </message>
    <message>
      <source>The states are numbered from 0, as the code numbers them.</source>
      <translation>Стани пронумеровано з 0, як у коді.</translation>
    </message>
    <message>
      <source>The states are numbered from 0, in their order: state {id} is now 0.</source>
      <translation>Стани пронумеровано по порядку від 0: стан {id} отримав номер 0.</translation>
    </message>
    <message>
      <source>The states are taken in an order in which what flows into each is already known.</source>
      <translation>Стани беремо в такому порядку, щоб потік у кожен із них був уже відомий.</translation>
    </message>
    <message>
      <source>The states whose probability is compared</source>
      <translation>Стани, ймовірність яких порівнюється</translation>
    </message>
    <message>
      <source>The states whose probability may reach the level</source>
      <translation>Стани, ймовірність яких може досягти рівня</translation>
    </message>
    <message>
      <source>The states whose probability peaks</source>
      <translation>Стани, для ймовірності яких шукається максимум</translation>
    </message>
    <message>
      <source>The steady state in symbols</source>
      <translation>Стаціонарний режим у загальному вигляді</translation>
    </message>
    <message>
      <source>The steady-state availability is:</source>
      <translation>Коефіцієнт готовності дорівнює:</translation>
    </message>
    <message>
      <source>The steady-state availability {a} is the sum over the operable states:</source>
      <translation>Коефіцієнт готовності {a} дорівнює сумі за працездатними станами:</translation>
    </message>
    <message>
      <source>The steady-state equations hold no initial conditions, and they have only one solution. So the availability is the same as before.</source>
      <translation>Рівняння стаціонарного режиму не містять початкових умов і мають єдиний розв’язок. Тому коефіцієнт готовності не змінюється.</translation>
    </message>
    <message>
      <source>The structure is {structure}.</source>
      <translation>Структура: {structure}.</translation>
    </message>
    <message>
      <source>The structure keeps its own number of units, which is not the listed one: {names}.</source>
      <translation>У структурі залишається своя кількість елементів, не така, як у списку: {names}.</translation>
    </message>
    <message>
      <source>The student's own answers</source>
      <translation>Власні відповіді студента</translation>
    </message>
    <message>
      <source>The symbolic work ended early, most likely for lack of memory.</source>
      <translation>Виведення формул перервалося, найімовірніше через брак пам’яті.</translation>
    </message>
    <message>
      <source>The symbolic work needed more than its {size} MB of memory.</source>
      <translation>Для виведення формул забракло виділених {size} МБ пам’яті.</translation>
    </message>
    <message>
      <source>The symbolic work took longer than its {seconds} s.</source>
      <translation>Виведення формул не вклалося у відведені {seconds} с.</translation>
    </message>
    <message>
      <source>The system</source>
      <translation>Система</translation>
    </message>
    <message>
      <source>The system is down in these states: {states}.</source>
      <translation>Система непрацездатна у станах: {states}.</translation>
    </message>
    <message>
      <source>The system is in one state at a time, and moves only along the arcs of the state diagram.</source>
      <translation>У кожен момент система перебуває в одному стані й переходить лише дугами графа станів.</translation>
    </message>
    <message>
      <source>The table also gives {names}, which the model does not use.</source>
      <translation>У таблиці є також {names}, але в моделі це не використано.</translation>
    </message>
    <message>
      <source>The table gives no start, and its first state, {first}, is failed: the default start is {start}.</source>
      <translation>У таблиці не задано початковий стан, а перший, {first}, непрацездатний: типовий початковий стан — {start}.</translation>
    </message>
    <message>
      <source>The table, with a file for each scheme beside it</source>
      <translation>Таблиця, а поруч із нею файл для кожної схеми</translation>
    </message>
    <message>
      <source>The target is already met: {measure} = {present}</source>
      <translation>Мети вже досягнуто: {measure} = {present}</translation>
    </message>
    <message>
      <source>The target is already met; seeking the margin</source>
      <translation>Мету вже досягнуто; пошук запасу</translation>
    </message>
    <message>
      <source>The target is met</source>
      <translation>Вимогу виконано</translation>
    </message>
    <message>
      <source>The target is not met</source>
      <translation>Вимогу не виконано</translation>
    </message>
    <message>
      <source>The target is {target}, which allows {allowed} of downtime a year. The design gives {result}, or {downtime} a year.</source>
      <translation>Вимога: {target}, що допускає {allowed} простою на рік. Проєкт дає {result}, або {downtime} на рік.</translation>
    </message>
    <message>
      <source>The target is {target}. The design gives {result}.</source>
      <translation>Вимога: {target}. Проєкт дає {result}.</translation>
    </message>
    <message>
      <source>The target is {target}. There is no result to hold against it.</source>
      <translation>Вимога: {target}. Немає результату, з яким її можна порівняти.</translation>
    </message>
    <message>
      <source>The target lies between the bounds of the result, {bounds}.</source>
      <translation>Потрібне значення лежить між межами результату: {bounds}.</translation>
    </message>
    <message>
      <source>The terms of this sum nearly cancel: it needs all the digits given, more than double precision holds.</source>
      <translation>Доданки цієї суми майже взаємно знищуються: потрібні всі наведені цифри, а їх більше, ніж уміщує подвійна точність.</translation>
    </message>
    <message>
      <source>The tests</source>
      <translation>Перевірки</translation>
    </message>
    <message>
      <source>The tests are left out: the file describes the system as if it were never tested.</source>
      <translation>Перевірки пропущено: файл описує систему так, ніби її ніколи не перевіряють.</translation>
    </message>
    <message>
      <source>The tests of a drawn model are entered under Periodic inspection.</source>
      <translation>Перевірки намальованої моделі вводяться на сторінці «Періодичний контроль».</translation>
    </message>
    <message>
      <source>The time already served</source>
      <translation>Уже відпрацьований час</translation>
    </message>
    <message>
      <source>The time at which the units are ranked</source>
      <translation>Момент, для якого ранжуються елементи</translation>
    </message>
    <message>
      <source>The time between inspections.</source>
      <translation>Період контролю.</translation>
    </message>
    <message>
      <source>The time between proof tests, such as 1 y, or a parameter. With tests, a failure that is not detected at once stays hidden until one finds it.</source>
      <translation>Час між контрольними перевірками, наприклад 1 рік, або параметр. За перевірок відмова, не виявлена одразу, прихована, доки її не знайде одна з них.</translation>
    </message>
    <message>
      <source>The time of the first inspection</source>
      <translation>Момент першого контролю</translation>
    </message>
    <message>
      <source>The times ahead for which readiness and survival are given, with semicolons</source>
      <translation>Інтервали прогнозу оперативної готовності та збереження ресурсу, через крапку з комою</translation>
    </message>
    <message>
      <source>The times spent in states {first} and {second} are independent, with the densities:</source>
      <translation>Часи перебування у станах {first} і {second} незалежні й мають щільності:</translation>
    </message>
    <message>
      <source>The times spent in states {first} and {second} are independent. Their laws are {one} and {other}, with the densities {f} and {g}.</source>
      <translation>Часи перебування у станах {first} і {second} незалежні. Їхні закони — {one} і {other}, зі щільностями {f} і {g}.</translation>
    </message>
    <message>
      <source>The transform turns each integral into a product.</source>
      <translation>Перетворення обертає кожен інтеграл на добуток.</translation>
    </message>
    <message>
      <source>The two are never left, so their sum stays as it starts:</source>
      <translation>Із цієї пари немає виходу, тому сума ймовірностей залишається початковою:</translation>
    </message>
    <message>
      <source>The two are never left, so together they hold what they start with and what has flowed in:</source>
      <translation>Із цієї пари немає виходу, тому сума ймовірностей дорівнює початковій плюс усе, що до неї надійшло:</translation>
    </message>
    <message>
      <source>The two rates are equal, so the integrand is 1:</source>
      <translation>Інтенсивності рівні, тому підінтегральна функція дорівнює 1:</translation>
    </message>
    <message>
      <source>The two rates differ, so the integral gives:</source>
      <translation>Інтенсивності різні, тому інтеграл дає:</translation>
    </message>
    <message>
      <source>The two terms in the bracket must be equal, and taking logarithms gives:</source>
      <translation>Доданки в дужках мають бути рівними; логарифмуючи, отримуємо:</translation>
    </message>
    <message>
      <source>The unit in “{text}” is not converted.</source>
      <translation>Одиниця в «{text}» не перераховується.</translation>
    </message>
    <message>
      <source>The unit of {name} is taken from each row.</source>
      <translation>Одиниця для {name} береться з кожного рядка.</translation>
    </message>
    <message>
      <source>The unknowns and the right side are:</source>
      <translation>Невідомі та права частина:</translation>
    </message>
    <message>
      <source>The value for each case of the comparison</source>
      <translation>Значення для кожного з порівнюваних випадків</translation>
    </message>
    <message>
      <source>The value is negative.</source>
      <translation>Значення від’ємне.</translation>
    </message>
    <message>
      <source>The value of {name} that gives {measure} = {target} cannot be found</source>
      <translation>Значення {name}, за якого {measure} = {target}, знайти не вдається</translation>
    </message>
    <message>
      <source>The values are approximate, from the {count} likeliest states. The last digit of each is uncertain. A dash stands for a value with no certain digit.</source>
      <translation>Значення наближені, за найімовірнішими станами ({count}). Остання цифра кожного ненадійна. Риска означає, що надійних цифр немає.</translation>
    </message>
    <message>
      <source>The values cannot be converted: {cause}.</source>
      <translation>Значення не можна перерахувати: {cause}.</translation>
    </message>
    <message>
      <source>The values out of each state sum to 1, so they may be probabilities. They are read as rates.</source>
      <translation>Сума значень на виході з кожного стану дорівнює 1: можливо, це ймовірності. Їх прочитано як інтенсивності.</translation>
    </message>
    <message>
      <source>The values that you typed are kept as typed, in the new unit of time.</source>
      <translation>Введені вами значення збережено як є, у новій одиниці часу.</translation>
    </message>
    <message>
      <source>The variant gives a standby rate for {names}, so the standby is made warm.</source>
      <translation>У варіанті задано інтенсивність відмов у резерві для {names}, тому резерв зроблено полегшеним.</translation>
    </message>
    <message>
      <source>The way from the equations to the probabilities in time</source>
      <translation>Спосіб переходу від рівнянь до ймовірностей як функцій часу</translation>
    </message>
    <message>
      <source>The whole system</source>
      <translation>Уся система</translation>
    </message>
    <message>
      <source>The work is right.</source>
      <translation>Роботу виконано правильно.</translation>
    </message>
    <message>
      <source>The zip of files to mark</source>
      <translation>Архів із роботами</translation>
    </message>
    <message>
      <source>The γ-percent residual operating time solves {equation}, and the mean one is</source>
      <translation>Гамма-відсотковий залишковий наробіток знаходимо з рівняння {equation}, а середній дорівнює</translation>
    </message>
    <message>
      <source>Their sum is:</source>
      <translation>Їхня сума:</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Тема</translation>
    </message>
    <message>
      <source>Then repeat (b)–(e) with the start equally likely in any operable state.</source>
      <translation>Потім повторіть пункти (б)–(д), вважаючи всі працездатні початкові стани рівноймовірними.</translation>
    </message>
    <message>
      <source>Then repeat {parts} with the start equally likely in any operable state.</source>
      <translation>Потім повторіть пункти {parts}, вважаючи всі працездатні початкові стани рівноймовірними.</translation>
    </message>
    <message>
      <source>There are no numeric results: {reason}.</source>
      <translation>Числових результатів немає: {reason}.</translation>
    </message>
    <message>
      <source>There is no closed form of PA(t) to draw.</source>
      <translation>Немає формули PA(t), за якою можна побудувати криву.</translation>
    </message>
    <message>
      <source>There is no curve to export.</source>
      <translation>Немає кривої для експорту.</translation>
    </message>
    <message>
      <source>There is no inspection yet. Give its period, and say in the table where it moves each state.</source>
      <translation>Контроль ще не задано. Зазначте його період, а в таблиці — куди він переводить кожен стан.</translation>
    </message>
    <message>
      <source>There is no margin.</source>
      <translation>Запасу немає.</translation>
    </message>
    <message>
      <source>There is no {percent}% one, as the product is operable at τ with a probability of only {operable}.</source>
      <translation>{percent}%-го наробітку немає, бо в момент τ виріб працездатний з імовірністю лише {operable}.</translation>
    </message>
    <message>
      <source>There is not enough memory for this.</source>
      <translation>Для цього бракує пам’яті.</translation>
    </message>
    <message>
      <source>These are marked. The other results are computed from the diagram as drawn.</source>
      <translation>Оцінюються ці відповіді. Решту результатів обчислено за намальованим графом.</translation>
    </message>
    <message>
      <source>These are not in the structure, and count for nothing until they are written there: {names}.</source>
      <translation>Не входять до структури й не враховуються, доки їх там не записано: {names}.</translation>
    </message>
    <message>
      <source>These are not repaired: {names}.</source>
      <translation>Не відновлюються: {names}.</translation>
    </message>
    <message>
      <source>These are not under the top event, and are left out: {names}.</source>
      <translation>Не ведуть до вершинної події й пропущені: {names}.</translation>
    </message>
    <message>
      <source>These are state diagrams, so their rows are skipped: {names}.</source>
      <translation>Це графи станів, тому їхні рядки пропущено: {names}.</translation>
    </message>
    <message>
      <source>These are the model's own values and failed states. Each phase may change them.</source>
      <translation>Це власні значення та непрацездатні стани моделі. Кожен етап може їх змінити.</translation>
    </message>
    <message>
      <source>These are used both in an input of a spare gate and elsewhere: {names}. Each waits only while all its places do. Storm refuses such a tree, or puts that whole input to work from the start.</source>
      <translation>Використовуються і у вході вентиля резерву, і в іншому місці: {names}. Кожен перебуває в резерві, лише доки в резерві всі його входження. Storm відхиляє таке дерево або від початку вмикає в роботу весь цей вхід.</translation>
    </message>
    <message>
      <source>These attributes are not read: {names}.</source>
      <translation>Ці атрибути не прочитано: {names}.</translation>
    </message>
    <message>
      <source>These cold spares have no “dorm”, and do not fail while they wait: {names}. Storm takes them as hot.</source>
      <translation>Для цих елементів ненавантаженого резерву не задано «dorm», і в резерві вони не відмовляють: {names}. Storm вважає їх навантаженими.</translation>
    </message>
    <message>
      <source>These columns are not read: {names}.</source>
      <translation>Ці стовпці не прочитано: {names}.</translation>
    </message>
    <message>
      <source>These columns are not taken: {names}.</source>
      <translation>Ці стовпці не беруться: {names}.</translation>
    </message>
    <message>
      <source>These columns give no unit of time, so they are in the model's: {names}.</source>
      <translation>У цих стовпцях немає одиниці часу, тому береться одиниця моделі: {names}.</translation>
    </message>
    <message>
      <source>These count on the last phase going on for ever. For the mission itself, see the table of phases.</source>
      <translation>Тут останній етап триває вічно. Про саме завдання див. таблицю етапів.</translation>
    </message>
    <message>
      <source>These elasticities are found in double precision: each may be off by about {error}, or by that share of itself if it is above 1.</source>
      <translation>Ці еластичності знайдено в подвійній точності: похибка кожної близько {error}, а якщо вона більша за 1, то така сама частка її величини.</translation>
    </message>
    <message>
      <source>These equations leave out the inspections, which the numbers take into account.</source>
      <translation>У цих рівняннях контроль не враховано, а в числових результатах ураховано.</translation>
    </message>
    <message>
      <source>These equations leave out the phases, which the numbers take into account.</source>
      <translation>Ці рівняння не враховують етапів, які враховано в числах.</translation>
    </message>
    <message>
      <source>These events have other names as components: {names}.</source>
      <translation>Ці події як компоненти названо інакше: {names}.</translation>
    </message>
    <message>
      <source>These fail at least once in the model's unit of time, so check the unit: {names}.</source>
      <translation>Відмовляють не рідше ніж раз за одиницю часу моделі, тому перевірте одиницю: {names}.</translation>
    </message>
    <message>
      <source>These files go with it and exist already: {names}. Replace them?</source>
      <translation>Супровідні файли вже існують: {names}. Замінити їх?</translation>
    </message>
    <message>
      <source>These need a value for a rate: {names}.</source>
      <translation>Потрібне значення інтенсивності: {names}.</translation>
    </message>
    <message>
      <source>These parameters are shared with the model: {names}.</source>
      <translation>Ці параметри спільні з моделлю: {names}.</translation>
    </message>
    <message>
      <source>These parameters keep the values they have here: {names}</source>
      <translation>Ці параметри зберігають тутешні значення: {names}</translation>
    </message>
    <message>
      <source>These parts of the model are left out: {keys}.</source>
      <translation>Пропущено такі частини моделі: {keys}.</translation>
    </message>
    <message>
      <source>These spares have a “dorm” that their cold or hot gate does not imply, and it is used, as in Storm: {names}.</source>
      <translation>У цих резервних елементів «dorm» розходиться з видом вентиля (ненавантажений чи навантажений резерв); узято «dorm», як у Storm: {names}.</translation>
    </message>
    <message>
      <source>These spares have no “dorm”, and fail as fast waiting as at work: {names}.</source>
      <translation>Для цих резервних елементів не задано «dorm», і в резерві вони відмовляють так само часто, як у роботі: {names}.</translation>
    </message>
    <message>
      <source>These states cannot be reached from the start:</source>
      <translation>Ці стани недосяжні з початкового:</translation>
    </message>
    <message>
      <source>These states, and no others, are:</source>
      <translation>Позначити саме ці стани:</translation>
    </message>
    <message>
      <source>These take the listed values in place of their own: {names}.</source>
      <translation>Отримають значення зі списку замість своїх: {names}.</translation>
    </message>
    <message>
      <source>They have the same rates, and each fails by itself.</source>
      <translation>Інтенсивності в них однакові, а відмовляє кожен окремо.</translation>
    </message>
    <message>
      <source>This arc is drawn already. Change its rate, or add to it with +.</source>
      <translation>Ця дуга вже є. Змініть її інтенсивність або додайте доданок через +.</translation>
    </message>
    <message>
      <source>This changes the model, whose availability is then exact. You can undo it.</source>
      <translation>Модель зміниться, і її коефіцієнт готовності стане точним. Це можна скасувати.</translation>
    </message>
    <message>
      <source>This could not be computed because of a fault in Sojourn.</source>
      <translation>Обчислення не вдалося через помилку в Sojourn.</translation>
    </message>
    <message>
      <source>This diagram cannot be edited here.</source>
      <translation>Цей граф тут не можна змінити.</translation>
    </message>
    <message>
      <source>This graph is too large for Sojourn to read back from DOT. GraphML has no such limit.</source>
      <translation>Цей граф завеликий, щоб Sojourn прочитав його назад із DOT. GraphML такої межі не має.</translation>
    </message>
    <message>
      <source>This holds only if every clock does start anew in each state. One here may be meant to carry on, and that can reverse the difference</source>
      <translation>Це правильно, лише якщо в кожному стані всі відліки справді починаються заново. Один із них тут, можливо, має тривати, а це може змінити знак різниці</translation>
    </message>
    <message>
      <source>This is not certain: the answer turns on differences too small for Sojourn to see here.</source>
      <translation>Відповідь непевна: вона залежить від відмінностей, замалих, щоб Sojourn міг їх тут помітити.</translation>
    </message>
    <message>
      <source>This is not certain: {reason}.</source>
      <translation>Це не достеменно: {reason}.</translation>
    </message>
    <message>
      <source>This is not offered in an exercise.</source>
      <translation>У вправі це недоступно.</translation>
    </message>
    <message>
      <source>This is read as a note ({place}): “{text}”.</source>
      <translation>Прочитано як нотатку ({place}): «{text}».</translation>
    </message>
    <message>
      <source>This is the model's start. In the mission, a phase starts where the last one ended.</source>
      <translation>Початкові умови тут — з моделі. У завданні етап починається з того, чим закінчився попередній.</translation>
    </message>
    <message>
      <source>This is too large to show. Right-click here to copy it.</source>
      <translation>Завелике для показу. Клацніть тут правою кнопкою, щоб скопіювати.</translation>
    </message>
    <message>
      <source>This model has too many states to plot each.</source>
      <translation>У моделі забагато станів, щоб будувати криву для кожного.</translation>
    </message>
    <message>
      <source>This model is not drawn.</source>
      <translation>Граф цієї моделі не зображується.</translation>
    </message>
    <message>
      <source>This model is not drawn. It is being solved.</source>
      <translation>Граф цієї моделі не зображується. Триває розрахунок.</translation>
    </message>
    <message>
      <source>This model is too large for closed forms, which are made for up to {count} states.</source>
      <translation>Модель завелика для виведення формул: станів має бути не більше ніж {count}.</translation>
    </message>
    <message>
      <source>This model is too large to draw, but it can be solved. States: {count}</source>
      <translation>Модель завелика для малювання, проте її можна розрахувати. Станів: {count}</translation>
    </message>
    <message>
      <source>This model is too large to draw.</source>
      <translation>Модель завелика для малювання.</translation>
    </message>
    <message>
      <source>This needs a list of all states, and a plant is solved without one. For a part, click it in the block diagram and choose “Open as a model”.</source>
      <translation>Для цього потрібен список усіх станів, а установка розраховується без нього. Для окремої частини клацніть її на структурній схемі й виберіть «Відкрити як модель».</translation>
    </message>
    <message>
      <source>This part alone: A = {availability}, MTTF = {mttf}.</source>
      <translation>Ця частина окремо: A = {availability}, MTTF = {mttf}.</translation>
    </message>
    <message>
      <source>This phase sets: {values}.</source>
      <translation>На цьому етапі: {values}.</translation>
    </message>
    <message>
      <source>This state is never left.</source>
      <translation>Із цього стану немає виходу.</translation>
    </message>
    <message>
      <source>This table is too large for Sojourn to read back. A .drn or .tra file would not be.</source>
      <translation>Таблиця така велика, що Sojourn не зможе її знову прочитати. Файл .drn або .tra він би прочитав.</translation>
    </message>
    <message>
      <source>This text is not in the model. Mend it, or press Esc to drop it.</source>
      <translation>Цього тексту немає в моделі. Виправте його або натисніть Esc, щоб відкинути.</translation>
    </message>
    <message>
      <source>This unit is a state diagram, and its rates are on its arcs. Double-click its block.</source>
      <translation>Цей елемент — граф станів, його інтенсивності стоять на дугах. Двічі клацніть його блок.</translation>
    </message>
    <message>
      <source>Through the phases</source>
      <translation>Упродовж етапів</translation>
    </message>
    <message>
      <source>TikZ code</source>
      <translation>Код TikZ</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Час</translation>
    </message>
    <message>
      <source>Time between failures (MTBF)</source>
      <translation>Між відмовами (MTBF)</translation>
    </message>
    <message>
      <source>Time is in {unit}.</source>
      <translation>Одиниця часу: {unit}.</translation>
    </message>
    <message>
      <source>Time of the peak</source>
      <translation>Момент максимуму</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>Одиниця часу</translation>
    </message>
    <message>
      <source>Times are in {unit}, and rates in 1/{unit}.</source>
      <translation>Одиниця часу — {unit}, одиниця інтенсивності — 1/{unit}.</translation>
    </message>
    <message>
      <source>Title of the model</source>
      <translation>Назва моделі</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Куди</translation>
    </message>
    <message>
      <source>To choose their period, set a target in the study of periodic inspection.</source>
      <translation>Щоб вибрати його період, задайте ціль у дослідженні періодичного контролю.</translation>
    </message>
    <message>
      <source>To which state does an inspection return this one?</source>
      <translation>До якого стану контроль повертає цей?</translation>
    </message>
    <message>
      <source>To which state?</source>
      <translation>До якого стану?</translation>
    </message>
    <message>
      <source>To which state? Enter alone makes a new one.</source>
      <translation>До якого стану? Просто Enter створить новий.</translation>
    </message>
    <message>
      <source>To:</source>
      <translation>До:</translation>
    </message>
    <message>
      <source>Too few runs are down at any one time to check the unavailability. Take more runs.</source>
      <translation>У кожен момент замало прогонів у стані відмови, щоб перевірити неготовність. Збільште кількість прогонів.</translation>
    </message>
    <message>
      <source>Too large to show. States: {states}. Arcs: {arcs}.</source>
      <translation>Завелика для показу. Станів: {states}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>Too little is drawn for a hint. Draw more states, and the arcs between them.</source>
      <translation>Для підказки намальовано замало. Додайте стани та дуги між ними.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Разом</translation>
    </message>
    <message>
      <source>Total reward</source>
      <translation>Сумарний дохід</translation>
    </message>
    <message>
      <source>Total reward up to t = {t} {unit}: {total}</source>
      <translation>Сумарний дохід до моменту t = {t} {unit}: {total}</translation>
    </message>
    <message>
      <source>Transformed renewal equations</source>
      <translation>Рівняння відновлення в зображеннях</translation>
    </message>
    <message>
      <source>Transforms</source>
      <translation>Зображення</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Спробувати ще раз</translation>
    </message>
    <message>
      <source>Trying other periods</source>
      <translation>Перебір періодів</translation>
    </message>
    <message>
      <source>Trying {trial} gives {system}. A solution other than 0 needs the determinant to be 0:</source>
      <translation>Підстановка {trial} дає {system}. Ненульовий розв’язок існує, лише якщо визначник дорівнює 0:</translation>
    </message>
    <message>
      <source>Two different units in parallel</source>
      <translation>Два різні елементи, з’єднані паралельно</translation>
    </message>
    <message>
      <source>Two identical units in hot redundancy</source>
      <translation>Два однакові елементи в навантаженому резерві</translation>
    </message>
    <message>
      <source>Two of three channels, with diagnostics and a proof test</source>
      <translation>Два з трьох каналів, з діагностикою та контрольною перевіркою</translation>
    </message>
    <message>
      <source>Type a heading such as “MTTR_A, min” or “λ_A, FIT”. Clear it to read the table's own.</source>
      <translation>Введіть заголовок, наприклад «MTTR_A, хв» або «λ_A, FIT». Очистіть, щоб повернути заголовок таблиці.</translation>
    </message>
    <message>
      <source>Type a mean time, or a rate with its unit to replace it.</source>
      <translation>Введіть середній час або, замість нього, інтенсивність з одиницею.</translation>
    </message>
    <message>
      <source>Type a number to give it a value, or an expression to replace it.</source>
      <translation>Введіть число, щоб задати значення, або вираз, щоб замінити інтенсивність.</translation>
    </message>
    <message>
      <source>Type a part of its name. Enter goes to the next.</source>
      <translation>Введіть частину імені. Enter — до наступного.</translation>
    </message>
    <message>
      <source>Type a value or an expression for this case. Left empty, it is the model's own.</source>
      <translation>Введіть значення або вираз для цього випадку. Якщо порожньо, береться значення з моделі.</translation>
    </message>
    <message>
      <source>Type an answer</source>
      <translation>Введення відповіді</translation>
    </message>
    <message>
      <source>Type on what is selected</source>
      <translation>Введення тексту на виділеному</translation>
    </message>
    <message>
      <source>Type the end of the time range to look for bounds on the curves.</source>
      <translation>Введіть кінець інтервалу часу, щоб знайти межі кривих.</translation>
    </message>
    <message>
      <source>Typesetting</source>
      <translation>Верстання</translation>
    </message>
    <message>
      <source>Unavailability</source>
      <translation>Неготовність</translation>
    </message>
    <message>
      <source>Unavailability depends most on these, too close to rank: {names}</source>
      <translation>Коефіцієнт простою найбільше залежить від цих параметрів, надто близьких для ранжування: {names}</translation>
    </message>
    <message>
      <source>Unavailability depends most on {name}</source>
      <translation>Неготовність найбільше залежить від {name}</translation>
    </message>
    <message>
      <source>Unavailability depends most, and equally, on {one} and {other}</source>
      <translation>Неготовність найбільше, і то однаково, залежить від {one} та {other}</translation>
    </message>
    <message>
      <source>Unavailability, log scale</source>
      <translation>Неготовність, лог. шкала</translation>
    </message>
    <message>
      <source>Unconditional readiness</source>
      <translation>Безумовна оперативна готовність</translation>
    </message>
    <message>
      <source>Under full restoration, with lives of mean {mean} and standard deviation {sd}, these tend to their stationary values as the limit and the elapsed time grow:</source>
      <translation>За повного відновлення й наробітків із середнім {mean} і стандартним відхиленням {sd} ці величини зі зростанням межі відновлень і часу, що минув, прямують до стаціонарних значень:</translation>
    </message>
    <message>
      <source>Undetected and detected failures: λDU = (1 − DC)λ, λDD = DC·λ</source>
      <translation>Невиявлювані та виявлювані відмови: λDU = (1 − DC)λ, λDD = DC·λ</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <source>Undo: {step}</source>
      <translation>Скасувати: {step}</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Одиниця</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>Одиниця часу</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>К-сть</translation>
    </message>
    <message>
      <source>Units fail independently of each other, except as stated here.</source>
      <translation>Елементи відмовляють незалежно один від одного, крім зазначених тут випадків.</translation>
    </message>
    <message>
      <source>Units fail while the system is down</source>
      <translation>Елементи відмовляють і під час простою</translation>
    </message>
    <message>
      <source>Units go on failing while the system is down.</source>
      <translation>Під час простою системи елементи й далі відмовляють.</translation>
    </message>
    <message>
      <source>Units now fail while the system is down, since a hidden failure stops nothing.</source>
      <translation>Тепер елементи відмовляють і за відмови системи, бо прихована відмова нічого не зупиняє.</translation>
    </message>
    <message>
      <source>Units: {units}; components: {count}.</source>
      <translation>Елементів: {units}; компонентів: {count}.</translation>
    </message>
    <message>
      <source>Unreliability</source>
      <translation>Імовірність відмови</translation>
    </message>
    <message>
      <source>Unsaved table</source>
      <translation>Незбережена таблиця</translation>
    </message>
    <message>
      <source>Unsaved work could not be read. What is left is in {path}</source>
      <translation>Незбережену роботу не вдалося прочитати. Те, що вціліло, міститься в {path}</translation>
    </message>
    <message>
      <source>Unsaved work is not being backed up: {reason}</source>
      <translation>Резервна копія незбереженої роботи не створюється: {reason}</translation>
    </message>
    <message>
      <source>Until t =</source>
      <translation>До t =</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Без назви</translation>
    </message>
    <message>
      <source>Untitled {number}</source>
      <translation>Без назви {number}</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Верхня межа</translation>
    </message>
    <message>
      <source>Use as a block in a new model</source>
      <translation>Зробити блоком нової моделі</translation>
    </message>
    <message>
      <source>Use the block diagram of scheme {scheme}.</source>
      <translation>Скористайтеся структурною схемою № {scheme}.</translation>
    </message>
    <message>
      <source>Use this value</source>
      <translation>Застосувати</translation>
    </message>
    <message>
      <source>Use “{title}” for {name}</source>
      <translation>Узяти «{title}» для {name}</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Values are as typed. With no unit, times are in {unit}, and rates in 1/{unit}.</source>
      <translation>Значення наведено так, як введено. Де одиницю не вказано, час подано в {unit}, а інтенсивність — в 1/{unit}.</translation>
    </message>
    <message>
      <source>Values of the point availability</source>
      <translation>Значення функції готовності</translation>
    </message>
    <message>
      <source>Values over time</source>
      <translation>Значення в часі</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Варіант</translation>
    </message>
    <message>
      <source>Variant {key}</source>
      <translation>Варіант {key}</translation>
    </message>
    <message>
      <source>Variant {variant}</source>
      <translation>Варіант {variant}</translation>
    </message>
    <message>
      <source>Variant {variant}, with other values</source>
      <translation>Варіант {variant}, з іншими значеннями</translation>
    </message>
    <message>
      <source>Variants answered: {count} of {total}</source>
      <translation>Розв’язано варіантів: {count} з {total}</translation>
    </message>
    <message>
      <source>Variants of the example course</source>
      <translation>Варіанти курсу-прикладу</translation>
    </message>
    <message>
      <source>Variants that had become dates were read back: {date} as {key}.</source>
      <translation>Номери варіантів, що перетворилися на дати, відновлено: {date} прочитано як {key}.</translation>
    </message>
    <message>
      <source>Variants {keys}: the MTTF is infinite, so Moodle does not ask for it.</source>
      <translation>Варіанти {keys}: середній наробіток до відмови нескінченний, тому Moodle про нього не запитує.</translation>
    </message>
    <message>
      <source>Vote</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Warm standby</source>
      <translation>Полегшений</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Вебсторінка</translation>
    </message>
    <message>
      <source>Weibull</source>
      <translation>Вейбулла</translation>
    </message>
    <message>
      <source>Weights of the states</source>
      <translation>Ваги станів</translation>
    </message>
    <message>
      <source>What does not depend on the start is as before.</source>
      <translation>Усе, що не залежить від початкових умов, залишається без змін.</translation>
    </message>
    <message>
      <source>What is long is left out. To have it, add the section “Long formulas and tables” (long).</source>
      <translation>Довгі частини пропущено. Щоб отримати їх, додайте розділ «Довгі формули й таблиці» (long).</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Дія</translation>
    </message>
    <message>
      <source>What matters most</source>
      <translation>Що впливає найбільше</translation>
    </message>
    <message>
      <source>What must work in this phase, such as vote(2, 3*A)</source>
      <translation>Що має працювати на цьому етапі, наприклад vote(2, 3*A)</translation>
    </message>
    <message>
      <source>What stands outside the lists is not read ({place}).</source>
      <translation>Те, що стоїть поза списками, не прочитано ({place}).</translation>
    </message>
    <message>
      <source>What was finished is given; the rest is in numeric form or left out.</source>
      <translation>Наведено те, що вдалося вивести; решту подано в числах або пропущено.</translation>
    </message>
    <message>
      <source>What?</source>
      <translation>Що саме?</translation>
    </message>
    <message>
      <source>Wheel or pinch</source>
      <translation>Коліщатко або щипок</translation>
    </message>
    <message>
      <source>When failures are much rarer than repairs:</source>
      <translation>Якщо інтенсивності відмов набагато менші за інтенсивності відновлення:</translation>
    </message>
    <message>
      <source>When it fails, it is failed in all its places.</source>
      <translation>Відмовивши, він непрацездатний в усіх своїх місцях.</translation>
    </message>
    <message>
      <source>When this test first falls, such as 6 mo. Use it to stagger tests.</source>
      <translation>Коли ця перевірка відбувається вперше, наприклад через 6 міс. Так перевірки розносять у часі.</translation>
    </message>
    <message>
      <source>Where roots are numbers, so are the coefficients: such a form holds at the model's values only.</source>
      <translation>Де корені подано числами, там і коефіцієнти числові: така формула справджується лише за значень із моделі.</translation>
    </message>
    <message>
      <source>Where the curves are furthest apart</source>
      <translation>Де криві розходяться найбільше</translation>
    </message>
    <message>
      <source>Where the form in symbols is too long to read, the numeric form stands in its place.</source>
      <translation>Там, де формула в загальному вигляді задовга, замість неї наведено числову.</translation>
    </message>
    <message>
      <source>Where?</source>
      <translation>Де?</translation>
    </message>
    <message>
      <source>Which parameters and which failed states matter most</source>
      <translation>Які параметри та стани відмови впливають найбільше</translation>
    </message>
    <message>
      <source>Which units to improve first</source>
      <translation>Які елементи поліпшувати насамперед</translation>
    </message>
    <message>
      <source>Whole plant</source>
      <translation>Уся установка</translation>
    </message>
    <message>
      <source>Why it is not solved</source>
      <translation>Чому немає розв’язку</translation>
    </message>
    <message>
      <source>With a crew for every unit, a series of small blocks is solved exactly.</source>
      <translation>Якщо кожен елемент має свою бригаду, послідовне з’єднання невеликих блоків розв’язується точно.</translation>
    </message>
    <message>
      <source>With confidence {chance}, at most {allowed} {unit} down in {period} {unit}</source>
      <translation>З імовірністю {chance} простій не більше {allowed} {unit} за {period} {unit}</translation>
    </message>
    <message>
      <source>With constant rates</source>
      <translation>Зі сталими інтенсивностями</translation>
    </message>
    <message>
      <source>With inspections, {a} is the long-run average of the availability:</source>
      <translation>За періодичного контролю {a} — це усталене середнє функції готовності:</translation>
    </message>
    <message>
      <source>With inspections, {pa} varies about its long-run average {a}.</source>
      <translation>За періодичного контролю {pa} коливається навколо свого усталеного середнього {a}.</translation>
    </message>
    <message>
      <source>With laws there are no closed forms: these equations are solved in numbers.</source>
      <translation>Із законами формул немає: ці рівняння розв’язуються чисельно.</translation>
    </message>
    <message>
      <source>With no restoration the first failure ends the life:</source>
      <translation>Без відновлення ресурс вичерпується з першою відмовою:</translation>
    </message>
    <message>
      <source>With phases there is no Laplace system, and there are no closed forms: the results are numeric.</source>
      <translation>За наявності етапів немає ні системи в зображеннях Лапласа, ні формул: результати числові.</translation>
    </message>
    <message>
      <source>With phases, {a} is the long-run average of the availability:</source>
      <translation>За наявності етапів {a} — середня готовність за тривалий час:</translation>
    </message>
    <message>
      <source>With the constants put in, the probabilities are:</source>
      <translation>Підставивши сталі, отримуємо ймовірності:</translation>
    </message>
    <message>
      <source>With the inspections, the long-run averages of the probabilities are:</source>
      <translation>З урахуванням контролю усталені середні значення ймовірностей становлять:</translation>
    </message>
    <message>
      <source>With the inspections, the mean times are:</source>
      <translation>З урахуванням контролю середній час перебування в станах становить:</translation>
    </message>
    <message>
      <source>With the laws</source>
      <translation>Із законами</translation>
    </message>
    <message>
      <source>With the start equally likely in any operable state:</source>
      <translation>Якщо в початковий момент усі працездатні стани рівноймовірні:</translation>
    </message>
    <message>
      <source>With these laws, the measures at a time are known only to a relative error of {error}.</source>
      <translation>За цих законів показники в момент часу відомі лише з відносною похибкою {error}.</translation>
    </message>
    <message>
      <source>With {q} for the matrix of rates, the Kolmogorov equations are {system}:</source>
      <translation>Якщо {q} — матриця інтенсивностей, рівняння Колмогорова мають вигляд {system}:</translation>
    </message>
    <message>
      <source>With {q} for the matrix of rates, the system is:</source>
      <translation>Позначивши матрицю інтенсивностей через {q}, запишемо систему:</translation>
    </message>
    <message>
      <source>With {readiness} for that function, the product's γ-percent residual operating time solves {equation}, and the mean one is</source>
      <translation>Якщо позначити цю функцію {readiness}, гамма-відсотковий залишковий наробіток виробу знаходимо з рівняння {equation}, а середній дорівнює</translation>
    </message>
    <message>
      <source>Without an answer: {count}. {reason}</source>
      <translation>Без відповіді: {count}. {reason}</translation>
    </message>
    <message>
      <source>Without byrow = TRUE, R fills a matrix column by column. It is read so.</source>
      <translation>Без byrow = TRUE R заповнює матрицю за стовпцями. Так її й прочитано.</translation>
    </message>
    <message>
      <source>Word document</source>
      <translation>Документ Word</translation>
    </message>
    <message>
      <source>Word report, or document with a table</source>
      <translation>Звіт Word або документ із таблицею</translation>
    </message>
    <message>
      <source>Worked key</source>
      <translation>Розв’язання</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Триває розрахунок…</translation>
    </message>
    <message>
      <source>Write T for P(s), and set s = 0</source>
      <translation>Замінити P(s) на T і покласти s = 0</translation>
    </message>
    <message>
      <source>Write exercises</source>
      <translation>Запис вправ</translation>
    </message>
    <message>
      <source>Write exercises…</source>
      <translation>Вправи…</translation>
    </message>
    <message>
      <source>Write feedback…</source>
      <translation>Створити відгуки…</translation>
    </message>
    <message>
      <source>Write over it</source>
      <translation>Перезаписати</translation>
    </message>
    <message>
      <source>Write sheets and keys…</source>
      <translation>Створити завдання й розв’язання…</translation>
    </message>
    <message>
      <source>Writing the arcs</source>
      <translation>Записування дуг</translation>
    </message>
    <message>
      <source>Writing {name}…</source>
      <translation>Записування {name}…</translation>
    </message>
    <message>
      <source>Your diagram</source>
      <translation>Ваш граф</translation>
    </message>
    <message>
      <source>Your diagram earns {share}% of its points, which is less than half, so a step that follows from it keeps only {kept}% of its own.</source>
      <translation>Ваш граф отримує {share}% своїх балів, тобто менше половини, тому крок, що з нього випливає, зберігає лише {kept}% своїх.</translation>
    </message>
    <message>
      <source>Your diagram gives</source>
      <translation>За вашим графом</translation>
    </message>
    <message>
      <source>Your diagram, with the findings lit</source>
      <translation>Ваш граф із підсвіченими зауваженнями</translation>
    </message>
    <message>
      <source>Your name</source>
      <translation>Ваше ім’я</translation>
    </message>
    <message>
      <source>Zip archive</source>
      <translation>Архів ZIP</translation>
    </message>
    <message>
      <source>Zoom at the pointer</source>
      <translation>Змінити масштаб біля вказівника</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Збільшити</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Зменшити</translation>
    </message>
    <message>
      <source>[struck: {equation}]</source>
      <translation>[викреслено: {equation}]</translation>
    </message>
    <message>
      <source>a DOT file may have at most {count} edges</source>
      <translation>ребер у файлі DOT може бути не більше ніж {count}</translation>
    </message>
    <message>
      <source>a DOT file may have at most {count} words: use GraphML</source>
      <translation>слів у файлі DOT може бути не більше ніж {count}: використайте GraphML</translation>
    </message>
    <message>
      <source>a bridge has 5 blocks, as in bridge(A, B, C, D, E), and not {size}</source>
      <translation>місток має 5 блоків, як у bridge(A, B, C, D, E), а не {size}</translation>
    </message>
    <message>
      <source>a bridge has five places, and this group has {count} blocks</source>
      <translation>у містковій схемі п’ять місць, а блоків у цій групі: {count}</translation>
    </message>
    <message>
      <source>a chain with parameters may have at most {count} arcs</source>
      <translation>кількість дуг у ланцюзі з параметрами не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a closing brace is missing</source>
      <translation>не закрито фігурну дужку</translation>
    </message>
    <message>
      <source>a closing bracket is missing</source>
      <translation>не закрито дужку</translation>
    </message>
    <message>
      <source>a cold spare is taken as hot, although it cannot fail while it waits</source>
      <translation>ненавантажений резерв узято за навантажений, хоча в очікуванні він не відмовляє</translation>
    </message>
    <message>
      <source>a comment is never closed</source>
      <translation>коментар не закрито</translation>
    </message>
    <message>
      <source>a component may have at most {count} tests</source>
      <translation>кількість перевірок компонента — не більше {count}</translation>
    </message>
    <message>
      <source>a component or a block is expected</source>
      <translation>очікується компонент або блок</translation>
    </message>
    <message>
      <source>a component's name is one word that begins with a letter, such as A or pump2</source>
      <translation>назва компонента — одне слово, що починається з літери, наприклад A або насос2</translation>
    </message>
    <message>
      <source>a diagram that is a block cannot have an inspection</source>
      <translation>граф, що є блоком, не може мати контролю</translation>
    </message>
    <message>
      <source>a diagram to be marked may have at most {states} states and {arcs} arcs</source>
      <translation>в оцінюваному графі може бути не більше ніж {states} станів і {arcs} дуг</translation>
    </message>
    <message>
      <source>a digit is expected after the comma</source>
      <translation>після коми очікується цифра</translation>
    </message>
    <message>
      <source>a down state is missing</source>
      <translation>бракує непрацездатного стану</translation>
    </message>
    <message>
      <source>a fault tree may have at most {count} gates, events and parameters</source>
      <translation>у дереві відмов може бути не більше ніж {count} вентилів, подій і параметрів</translation>
    </message>
    <message>
      <source>a gate or a failure rate is expected after “{name}”</source>
      <translation>після «{name}» очікується вентиль або інтенсивність відмов</translation>
    </message>
    <message>
      <source>a known failure of {names} stays for ever, as there is no repair rate</source>
      <translation>виявлена відмова {names} лишається назавжди, бо немає інтенсивності відновлення</translation>
    </message>
    <message>
      <source>a label, or ids with commas</source>
      <translation>ярлик або номери через кому</translation>
    </message>
    <message>
      <source>a law is too narrow to be followed in time: give it as a fixed time</source>
      <translation>закон завузький для розрахунку в часі: задайте його як фіксований час</translation>
    </message>
    <message>
      <source>a law stands alone on its arc: enter one, then draw the arc again for each other clock</source>
      <translation>закон стоїть на дузі сам: введіть один, а для кожного іншого відліку проведіть дугу ще раз</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>список у квадратних дужках</translation>
    </message>
    <message>
      <source>a list may have at most {count} students</source>
      <translation>найбільша кількість студентів у списку — {count}</translation>
    </message>
    <message>
      <source>a list may have at most {rows} components and {columns} columns</source>
      <translation>у списку може бути не більше ніж {rows} компонентів і {columns} стовпців</translation>
    </message>
    <message>
      <source>a list of tests, such as {example}</source>
      <translation>список перевірок, наприклад {example}</translation>
    </message>
    <message>
      <source>a logarithmic range cannot hold 0</source>
      <translation>логарифмічний діапазон не може містити 0</translation>
    </message>
    <message>
      <source>a matrix in code may have at most {count} characters: save it as .csv</source>
      <translation>символів у матриці, заданій кодом, може бути не більше ніж {count}: збережіть її в .csv</translation>
    </message>
    <message>
      <source>a matrix is written for at most {count} states</source>
      <translation>матриця виписується, якщо станів не більше ніж {count}</translation>
    </message>
    <message>
      <source>a matrix that is filled entry by entry may have at most {count} states: list its arcs in a .csv</source>
      <translation>кількість станів матриці, що заповнюється поелементно, — не більше {count}: перелічіть її дуги в .csv</translation>
    </message>
    <message>
      <source>a mean time in this chain is too long (above 1e200) to be found at this size</source>
      <translation>один із середніх часів завеликий (понад 1e200), щоб знайти його в ланцюзі такого розміру</translation>
    </message>
    <message>
      <source>a mean time must be above 0</source>
      <translation>середній час має бути більшим за 0</translation>
    </message>
    <message>
      <source>a mean time, or the rate that gives it, must be above 0</source>
      <translation>середній час або інтенсивність, що його задає, мають бути більшими за 0</translation>
    </message>
    <message>
      <source>a model of more than {count} states is not drawn</source>
      <translation>граф не будується, якщо станів понад {count}</translation>
    </message>
    <message>
      <source>a name in the structure is a letter, then letters, digits or _</source>
      <translation>назва у структурі починається з літери, за якою йдуть літери, цифри або _</translation>
    </message>
    <message>
      <source>a name is expected</source>
      <translation>очікується назва</translation>
    </message>
    <message>
      <source>a new one</source>
      <translation>новий</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>число</translation>
    </message>
    <message>
      <source>a number or a name is missing at the end</source>
      <translation>наприкінці бракує числа або назви</translation>
    </message>
    <message>
      <source>a number or an expression</source>
      <translation>число або вираз</translation>
    </message>
    <message>
      <source>a parameter can be varied only once</source>
      <translation>кожен параметр можна варіювати лише один раз</translation>
    </message>
    <message>
      <source>a phase has a structure, but the model has no blocks: list its failed states in “down”</source>
      <translation>етап має структуру, але в моделі немає блоків: перелічіть його непрацездатні стани в «down»</translation>
    </message>
    <message>
      <source>a phase has either failed states or a structure: empty the other cell first</source>
      <translation>етап має або непрацездатні стани, або структуру: спершу очистьте іншу клітинку</translation>
    </message>
    <message>
      <source>a phase needs a duration</source>
      <translation>етапу потрібна тривалість</translation>
    </message>
    <message>
      <source>a phase with a structure needs the diagram that the blocks give: generate the diagram again</source>
      <translation>етапу зі структурою потрібен граф, який дають блоки: побудуйте граф заново</translation>
    </message>
    <message>
      <source>a power must be a whole number</source>
      <translation>показник степеня має бути цілим</translation>
    </message>
    <message>
      <source>a probability must be from 0 to 1, or from 0 % to 100 %, but {text} is {value}</source>
      <translation>імовірність має бути від 0 до 1, тобто від 0 % до 100 %, а {text} дорівнює {value}</translation>
    </message>
    <message>
      <source>a probability must be from 0 to 1: for per cent, write {text} %</source>
      <translation>імовірність має бути від 0 до 1: для відсотків пишіть {text} %</translation>
    </message>
    <message>
      <source>a promise cannot be computed for a model with an inspection</source>
      <translation>гарантію простою не можна розрахувати для моделі з періодичною перевіркою</translation>
    </message>
    <message>
      <source>a promise cannot be computed for a model with phases</source>
      <translation>зобов’язання не можна розрахувати для моделі з етапами</translation>
    </message>
    <message>
      <source>a promise takes up to {most} states, and this model has more</source>
      <translation>гарантія простою розраховується за кількості станів до {most}, а в цій моделі їх більше</translation>
    </message>
    <message>
      <source>a rate</source>
      <translation>інтенсивність</translation>
    </message>
    <message>
      <source>a semicolon is missing</source>
      <translation>пропущено крапку з комою</translation>
    </message>
    <message>
      <source>a shape of {shape} makes the time all but fixed: the shape comes first, and the scale second</source>
      <translation>за форми {shape} час майже сталий: спершу пишеться форма, потім масштаб</translation>
    </message>
    <message>
      <source>a spare fails faster than a working unit: {waiting} is above {working}</source>
      <translation>резервний елемент відмовляє частіше за робочий: {waiting} більша за {working}</translation>
    </message>
    <message>
      <source>a spare is taken as cold, although it can fail while it waits</source>
      <translation>резерв узято за ненавантажений, хоча в очікуванні він може відмовити</translation>
    </message>
    <message>
      <source>a state diagram</source>
      <translation>граф станів</translation>
    </message>
    <message>
      <source>a state diagram is drawn for at most {count} restorations</source>
      <translation>граф станів будується, якщо відновлень не більше ніж {count}</translation>
    </message>
    <message>
      <source>a state is named twice</source>
      <translation>стан указано двічі</translation>
    </message>
    <message>
      <source>a state needs an id</source>
      <translation>стан повинен мати ідентифікатор</translation>
    </message>
    <message>
      <source>a state of a continuous-time chain has only one action</source>
      <translation>стан ланцюга з неперервним часом може мати лише одну дію</translation>
    </message>
    <message>
      <source>a strict graph merges repeated edges: list each once, or drop “strict”</source>
      <translation>граф strict зливає повторні ребра: укажіть кожне один раз або приберіть «strict»</translation>
    </message>
    <message>
      <source>a structure may have at most {count} characters</source>
      <translation>кількість символів у структурі не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a structure may have at most {count} units</source>
      <translation>кількість елементів у структурі не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a subscript is expected after “_”</source>
      <translation>після «_» очікується індекс</translation>
    </message>
    <message>
      <source>a subscript may hold only letters and digits</source>
      <translation>індекс може містити лише літери й цифри</translation>
    </message>
    <message>
      <source>a sweep must have from 1 to {count} points</source>
      <translation>кількість точок перебору має бути від 1 до {count}</translation>
    </message>
    <message>
      <source>a table may have at most {count} cells</source>
      <translation>кількість клітинок у таблиці не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a test may call a unit that fails to start</source>
      <translation>перевірка може викликати елемент, який відмовить під час пуску</translation>
    </message>
    <message>
      <source>a text may have at most {count} characters</source>
      <translation>кількість символів у тексті не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a time</source>
      <translation>час</translation>
    </message>
    <message>
      <source>a time is given, but no measure at a time is asked for</source>
      <translation>момент часу задано, але не запитано жодного показника в момент часу</translation>
    </message>
    <message>
      <source>a time must be between 0 and 1e150</source>
      <translation>час має бути від 0 до 1e150</translation>
    </message>
    <message>
      <source>a time needs its unit, as in “30 min” or “10 y”</source>
      <translation>час повинен мати одиницю, наприклад «30 хв» або «10 років»</translation>
    </message>
    <message>
      <source>a unit fails while the system is down, although nothing then works</source>
      <translation>елемент відмовляє за непрацездатної системи, хоча в цей час ніщо не працює</translation>
    </message>
    <message>
      <source>a value must be 0 or between 1e-150 and 1e150 in size</source>
      <translation>значення має дорівнювати 0 або за модулем бути між 1e-150 і 1e150</translation>
    </message>
    <message>
      <source>a vote among unlike blocks may have at most {count} of them</source>
      <translation>кількість різних блоків у vote не може перевищувати {count}</translation>
    </message>
    <message>
      <source>a vote begins with how many must be operable, as in vote(2, 3*A)</source>
      <translation>у блоці vote спершу зазначають, скільки має бути працездатних: vote(2, 3*A)</translation>
    </message>
    <message>
      <source>a warm spare is taken as hot, although it fails at its standby rate</source>
      <translation>полегшений резерв узято за навантажений, хоча він має свою інтенсивність відмов</translation>
    </message>
    <message>
      <source>a whole number is expected</source>
      <translation>очікується ціле число</translation>
    </message>
    <message>
      <source>a whole number of crews, or null</source>
      <translation>ціле число бригад або null</translation>
    </message>
    <message>
      <source>a {suffix} file holds only constant rates, and this model has laws: save it as .sojourn</source>
      <translation>файл {suffix} зберігає лише сталі інтенсивності, а в цій моделі є закони: збережіть її як .sojourn</translation>
    </message>
    <message>
      <source>about {count}</source>
      <translation>близько {count}</translation>
    </message>
    <message>
      <source>after a period</source>
      <translation>через період</translation>
    </message>
    <message>
      <source>all in series</source>
      <translation>усі послідовно</translation>
    </message>
    <message>
      <source>all rates</source>
      <translation>усі інтенсивності</translation>
    </message>
    <message>
      <source>allowed downtime</source>
      <translation>допустимий простій</translation>
    </message>
    <message>
      <source>allowed level {level}</source>
      <translation>допустимий рівень {level}</translation>
    </message>
    <message>
      <source>also without an answer: {keys}</source>
      <translation>також без відповіді: {keys}</translation>
    </message>
    <message>
      <source>an arc needs a source, a target and a rate</source>
      <translation>дуга повинна мати початок, кінець та інтенсивність</translation>
    </message>
    <message>
      <source>an availability must be from 0 to 100 %</source>
      <translation>готовність має бути від 0 до 100 %</translation>
    </message>
    <message>
      <source>an edge must point one way, from its source to its target</source>
      <translation>ребро має вести в один бік, від початку до кінця</translation>
    </message>
    <message>
      <source>an element needs a name</source>
      <translation>елемент повинен мати назву</translation>
    </message>
    <message>
      <source>an exercise needs a diagram that is small enough to draw</source>
      <translation>для вправи потрібен граф, який можна намалювати, а цей завеликий</translation>
    </message>
    <message>
      <source>an exercise needs constant rates, with no tests, inspections or phases</source>
      <translation>для вправи потрібні сталі інтенсивності, без перевірок, контролю та фаз</translation>
    </message>
    <message>
      <source>an expression may have at most {count} characters</source>
      <translation>кількість символів у виразі не може перевищувати {count}</translation>
    </message>
    <message>
      <source>an imported chain has no units: list its failed states in “down”</source>
      <translation>в імпортованому ланцюзі немає елементів: перелічіть непрацездатні стани в «down»</translation>
    </message>
    <message>
      <source>an imported chain that is too large to draw cannot be converted</source>
      <translation>імпортований ланцюг, завеликий для малювання, перерахувати не можна</translation>
    </message>
    <message>
      <source>an inspection needs a diagram that is small enough to draw</source>
      <translation>контроль можна задати лише для графа, який можна намалювати</translation>
    </message>
    <message>
      <source>an inspection needs the setting inspection_period</source>
      <translation>для контролю потрібне налаштування inspection_period</translation>
    </message>
    <message>
      <source>an integral over time does not converge</source>
      <translation>інтеграл за часом не збігається</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>об’єкт у фігурних дужках</translation>
    </message>
    <message>
      <source>an opening bracket is expected after “{text}”</source>
      <translation>після «{text}» потрібно відкрити дужку</translation>
    </message>
    <message>
      <source>an operable state is missing</source>
      <translation>бракує працездатного стану</translation>
    </message>
    <message>
      <source>another column gives the same value</source>
      <translation>ту саму величину задає інший стовпець</translation>
    </message>
    <message>
      <source>another student's file names the same author</source>
      <translation>у файлі іншого студента вказано того самого автора</translation>
    </message>
    <message>
      <source>any operable state</source>
      <translation>будь-який працездатний стан</translation>
    </message>
    <message>
      <source>arc {source} → {target}</source>
      <translation>дуга {source} → {target}</translation>
    </message>
    <message>
      <source>as in the model</source>
      <translation>як у моделі</translation>
    </message>
    <message>
      <source>as the diagram gives</source>
      <translation>за графом</translation>
    </message>
    <message>
      <source>as β</source>
      <translation>як β</translation>
    </message>
    <message>
      <source>ask it of a copy that keeps only the blocks that Importance ranks first; what is left out adds downtime</source>
      <translation>розрахуйте копію, у якій залишено лише найзначущіші блоки; решта додає простій</translation>
    </message>
    <message>
      <source>at character {position}: {cause}</source>
      <translation>символ {position}: {cause}</translation>
    </message>
    <message>
      <source>at least one task must have points</source>
      <translation>принаймні за одне завдання мають нараховуватися бали</translation>
    </message>
    <message>
      <source>at most {count} characters</source>
      <translation>допустимо символів: не більше {count}</translation>
    </message>
    <message>
      <source>at most {count} units can be ranked</source>
      <translation>можна ранжувати не більше {count} елементів</translation>
    </message>
    <message>
      <source>at most {count} units can be solved by parts</source>
      <translation>частинами можна розрахувати не більше {count} елементів</translation>
    </message>
    <message>
      <source>at most {count} units may have a failure to start, or a start in one of several states</source>
      <translation>відмову під час пуску чи кілька початкових станів можуть мати щонайбільше {count} елементів</translation>
    </message>
    <message>
      <source>at {values}</source>
      <translation>за {values}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>авто</translation>
    </message>
    <message>
      <source>blocks</source>
      <translation>структурна схема</translation>
    </message>
    <message>
      <source>blocks that are not drawn have no states to name: give a “structure”</source>
      <translation>у блоків без графа не можна вказати стани: задайте «structure»</translation>
    </message>
    <message>
      <source>both are the standby rate</source>
      <translation>обидва — інтенсивність відмов у резерві</translation>
    </message>
    <message>
      <source>both {first} and {second} give it: keep one</source>
      <translation>її задають і {first}, і {second}: залиште одне</translation>
    </message>
    <message>
      <source>bounds from the likeliest states</source>
      <translation>межі за найімовірнішими станами</translation>
    </message>
    <message>
      <source>brackets may nest at most {count} deep</source>
      <translation>глибина вкладення дужок не може перевищувати {count}</translation>
    </message>
    <message>
      <source>bridge</source>
      <translation>місток</translation>
    </message>
    <message>
      <source>broken</source>
      <translation>відмовив</translation>
    </message>
    <message>
      <source>by priority, in the table's order</source>
      <translation>за пріоритетом, як у таблиці</translation>
    </message>
    <message>
      <source>by the structure</source>
      <translation>за структурою</translation>
    </message>
    <message>
      <source>c: the probability that the system rides through a unit's own failure at work, such as 99 %. Otherwise the system is down until the unit is recovered or repaired.</source>
      <translation>c: імовірність того, що система витримає власну відмову елемента під час роботи, наприклад 99 %. Інакше система непрацездатна до реконфігурації або відновлення елемента.</translation>
    </message>
    <message>
      <source>cannot be read: {reason}</source>
      <translation>не вдається прочитати: {reason}</translation>
    </message>
    <message>
      <source>cannot read “{text}”</source>
      <translation>не вдається прочитати «{text}»</translation>
    </message>
    <message>
      <source>cannot read “{text}” at character {position}: {cause}</source>
      <translation>не вдається прочитати «{text}», символ {position}: {cause}</translation>
    </message>
    <message>
      <source>cannot read “{text}”: {cause}</source>
      <translation>не вдається прочитати «{text}»: {cause}</translation>
    </message>
    <message>
      <source>cannot write {path}: it is a folder</source>
      <translation>не вдається записати {path}: це папка</translation>
    </message>
    <message>
      <source>cannot write {path}: {reason}</source>
      <translation>не вдається записати {path}: {reason}</translation>
    </message>
    <message>
      <source>choose a reference</source>
      <translation>виберіть еталон</translation>
    </message>
    <message>
      <source>choose the column that holds the components' names</source>
      <translation>виберіть стовпець з іменами компонентів</translation>
    </message>
    <message>
      <source>choose…</source>
      <translation>виберіть…</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>вибрано вручну</translation>
    </message>
    <message>
      <source>cold standby</source>
      <translation>ненавантажений резерв</translation>
    </message>
    <message>
      <source>column {column}</source>
      <translation>стовпець {column}</translation>
    </message>
    <message>
      <source>column {letters}</source>
      <translation>стовпець {letters}</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>стовпець {letter}</translation>
    </message>
    <message>
      <source>columns {letters} all read as {name}: type other headings for them under Columns</source>
      <translation>стовпці {letters} читаються однаково, як {name}: виправте їхні заголовки на вкладці «Стовпці»</translation>
    </message>
    <message>
      <source>common cause included</source>
      <translation>з урахуванням спільної причини</translation>
    </message>
    <message>
      <source>component {name}</source>
      <translation>компонент {name}</translation>
    </message>
    <message>
      <source>component {name}: “{key}” has no effect, as {reason}</source>
      <translation>компонент {name}: «{key}» ні на що не впливає, бо {reason}</translation>
    </message>
    <message>
      <source>computed</source>
      <translation>розрахунок</translation>
    </message>
    <message>
      <source>confidence</source>
      <translation>довірча ймовірність</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>вартість</translation>
    </message>
    <message>
      <source>count</source>
      <translation>кількість точок</translation>
    </message>
    <message>
      <source>criticality</source>
      <translation>критичність</translation>
    </message>
    <message>
      <source>day</source>
      <translation>доба</translation>
    </message>
    <message>
      <source>diagrams with phases or with several inspections cannot be checked</source>
      <translation>графи з етапами або кількома видами контролю перевірити не можна</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>є відмінності</translation>
    </message>
    <message>
      <source>division by zero</source>
      <translation>ділення на нуль</translation>
    </message>
    <message>
      <source>downtime per year</source>
      <translation>простій за рік</translation>
    </message>
    <message>
      <source>drawn by hand</source>
      <translation>намальовано вручну</translation>
    </message>
    <message>
      <source>each failed unit is given a repair crew, although the crews are limited</source>
      <translation>кожному елементу, що відмовив, надано свою бригаду, хоча кількість бригад обмежена</translation>
    </message>
    <message>
      <source>either {one}</source>
      <translation>або {one}</translation>
    </message>
    <message>
      <source>element {name}</source>
      <translation>елемент {name}</translation>
    </message>
    <message>
      <source>embedded chain and mean holding times</source>
      <translation>вкладений ланцюг і середні часи перебування</translation>
    </message>
    <message>
      <source>entry {number} of “{key}”</source>
      <translation>запис {number} у «{key}»</translation>
    </message>
    <message>
      <source>every other state</source>
      <translation>усі інші стани</translation>
    </message>
    <message>
      <source>every section that this model has is switched off</source>
      <translation>усі розділи, можливі для цієї моделі, вимкнено</translation>
    </message>
    <message>
      <source>every {period}</source>
      <translation>період {period}</translation>
    </message>
    <message>
      <source>exact solution where a measure allows it</source>
      <translation>точний розв’язок там, де показник це дозволяє</translation>
    </message>
    <message>
      <source>example</source>
      <translation>приклад</translation>
    </message>
    <message>
      <source>expected NAME=FROM:TO:COUNT</source>
      <translation>очікується НАЗВА=ВІД:ДО:КІЛЬКІСТЬ</translation>
    </message>
    <message>
      <source>expected a name and perhaps a variant; head other columns “Student” and “Variant”</source>
      <translation>очікувалося ім’я і, можливо, варіант; якщо стовпців більше, назвіть потрібні «Студент» і «Варіант»</translation>
    </message>
    <message>
      <source>expected a section such as @type, found “{text}”</source>
      <translation>очікується розділ на зразок @type, а знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected a source, a target and a rate, found “{text}”</source>
      <translation>очікуються початок, кінець та інтенсивність дуги, а знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected a state, an action or “target : rate”, found “{text}”</source>
      <translation>очікується стан, дія або «куди : інтенсивність», а знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected a whole number from {least} to {most}</source>
      <translation>очікується ціле число від {least} до {most}</translation>
    </message>
    <message>
      <source>expected a whole number, found “{text}”</source>
      <translation>очікується ціле число, а знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected one value for each variable of the first line</source>
      <translation>очікується по одному значенню для кожної змінної з першого рядка</translation>
    </message>
    <message>
      <source>expected state {number} here</source>
      <translation>тут очікується стан {number}</translation>
    </message>
    <message>
      <source>expected the numbers of states and of rewards</source>
      <translation>очікуються кількість станів і кількість доходів</translation>
    </message>
    <message>
      <source>expected three cells: the task, its points and its text</source>
      <translation>очікуються три клітинки: завдання, бали й текст</translation>
    </message>
    <message>
      <source>expected up or down, found “{text}”</source>
      <translation>очікувалося «робота» або «відмова», знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected yes or no, found “{text}”</source>
      <translation>очікується «так» або «ні», а знайдено «{text}»</translation>
    </message>
    <message>
      <source>expected {kind}, found “{value}”</source>
      <translation>очікується {kind}, а знайдено «{value}»</translation>
    </message>
    <message>
      <source>expected “# State rewards” or “# Transition rewards” above this line</source>
      <translation>перед цим рядком очікувалося «# State rewards» або «# Transition rewards»</translation>
    </message>
    <message>
      <source>expected “ctmc” or the numbers of states and transitions, found “{text}”</source>
      <translation>очікується «ctmc» або кількість станів і переходів, а знайдено «{text}»</translation>
    </message>
    <message>
      <source>exponential</source>
      <translation>експоненц.</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>непрацездатна</translation>
    </message>
    <message>
      <source>failure rate</source>
      <translation>інт. відмов</translation>
    </message>
    <message>
      <source>failure rate of {component}</source>
      <translation>інтенсивність відмов {component}</translation>
    </message>
    <message>
      <source>first take it out of {group}</source>
      <translation>спершу приберіть його з {group}</translation>
    </message>
    <message>
      <source>fixed times alone go round for ever, so the long-run values are averages over time</source>
      <translation>самі лише фіксовані часи повторюються без кінця, тому усталені значення — це середні за часом</translation>
    </message>
    <message>
      <source>following {count} states through these inspections and phases would take too long: the fastest rates are too high for such long times</source>
      <translation>розрахунок із таким контролем та етапами (станів: {count}) тривав би надто довго: найбільші інтенсивності завеликі для таких строків</translation>
    </message>
    <message>
      <source>follows from your diagram</source>
      <translation>випливає з вашого графа</translation>
    </message>
    <message>
      <source>for a median of {median}, give mu as {mu}</source>
      <translation>для медіани {median} задайте mu рівним {mu}</translation>
    </message>
    <message>
      <source>for every other state</source>
      <translation>для решти станів</translation>
    </message>
    <message>
      <source>for example: {text}</source>
      <translation>наприклад: {text}</translation>
    </message>
    <message>
      <source>from</source>
      <translation>початок діапазону</translation>
    </message>
    <message>
      <source>from any operable state</source>
      <translation>з будь-якого працездатного стану</translation>
    </message>
    <message>
      <source>from state</source>
      <translation>зі стану</translation>
    </message>
    <message>
      <source>from state {id}</source>
      <translation>зі стану {id}</translation>
    </message>
    <message>
      <source>from state {source} to state {target} the transitions number {arcs} and their rewards {rewards}: give each transition one reward, in the same order, with 0 for none</source>
      <translation>зі стану {source} до стану {target} переходів: {arcs}, а їхніх доходів: {rewards}; вкажіть для кожного переходу один дохід у тому самому порядку, 0 — якщо його немає</translation>
    </message>
    <message>
      <source>from {source} at rate {rate}</source>
      <translation>з {source} з інтенсивністю {rate}</translation>
    </message>
    <message>
      <source>full</source>
      <translation>повне</translation>
    </message>
    <message>
      <source>functions such as {name} cannot be used</source>
      <translation>функції на зразок {name} використовувати не можна</translation>
    </message>
    <message>
      <source>gamma</source>
      <translation>гамма</translation>
    </message>
    <message>
      <source>gates are inputs of each other: {names}</source>
      <translation>вентилі є входами один одного: {names}</translation>
    </message>
    <message>
      <source>gates may nest at most {count} deep</source>
      <translation>глибина вкладеності вентилів — не більше ніж {count}</translation>
    </message>
    <message>
      <source>give a share for each of the states {states}, with ; between them</source>
      <translation>укажіть частку для кожного зі станів {states} через «;»</translation>
    </message>
    <message>
      <source>give both ends a unit of the same kind, or neither</source>
      <translation>вкажіть одиниці одного роду для обох меж або для жодної</translation>
    </message>
    <message>
      <source>give either the allowed downtime or the confidence</source>
      <translation>задайте або допустимий простій, або довірчу ймовірність</translation>
    </message>
    <message>
      <source>give it as a rate, or with a unit of time in each cell</source>
      <translation>задайте його як інтенсивність або з одиницею часу в кожній клітинці</translation>
    </message>
    <message>
      <source>give its period first</source>
      <translation>спершу задайте її період</translation>
    </message>
    <message>
      <source>give one of: {choices}</source>
      <translation>зазначте одне з: {choices}</translation>
    </message>
    <message>
      <source>give the period of the promise</source>
      <translation>задайте період гарантії</translation>
    </message>
    <message>
      <source>h</source>
      <translation>год</translation>
    </message>
    <message>
      <source>h is the density of entries into a state. To be there at time t is to have entered at some time u and stayed for t − u.</source>
      <translation>Тут h — щільність входів у стан. Бути в ньому в момент t — означає увійти в деякий момент u і пробути t − u.</translation>
    </message>
    <message>
      <source>hot standby</source>
      <translation>навантажений резерв</translation>
    </message>
    <message>
      <source>hour</source>
      <translation>година</translation>
    </message>
    <message>
      <source>how many faults</source>
      <translation>скільки помилок</translation>
    </message>
    <message>
      <source>how many, then where</source>
      <translation>скільки, потім де</translation>
    </message>
    <message>
      <source>how many, where, then what</source>
      <translation>скільки, де, потім які</translation>
    </message>
    <message>
      <source>ids with commas; they can be marked later</source>
      <translation>номери через кому; можна позначити згодом</translation>
    </message>
    <message>
      <source>if a law is meant, write {form}</source>
      <translation>якщо мається на увазі закон, напишіть {form}</translation>
    </message>
    <message>
      <source>implicit steps of high order</source>
      <translation>неявні кроки високого порядку</translation>
    </message>
    <message>
      <source>importance cannot be found for a model with phases</source>
      <translation>значущість не можна знайти для моделі з етапами</translation>
    </message>
    <message>
      <source>importance is found from the blocks, and the drawing differs from them</source>
      <translation>значущість знаходять за структурною схемою, а граф від неї відрізняється</translation>
    </message>
    <message>
      <source>importance is found from the blocks, and the model starts in another state</source>
      <translation>значущість знаходять за структурною схемою, а модель має інший початковий стан</translation>
    </message>
    <message>
      <source>importance is found from the blocks, which have no inspection</source>
      <translation>значущість знаходять за структурною схемою, у якій немає періодичного контролю</translation>
    </message>
    <message>
      <source>importance is not found for blocks with tests; the safety study gives each subsystem's share</source>
      <translation>значущість не обчислюється для блоків із перевірками; частку кожної підсистеми дає дослідження функції безпеки</translation>
    </message>
    <message>
      <source>importance needs a block diagram, and this model has none; sensitivity ranks its parameters</source>
      <translation>для значущості потрібна структурна схема, а в цій моделі її немає; параметри ранжує аналіз чутливості</translation>
    </message>
    <message>
      <source>in the long run</source>
      <translation>в усталеному режимі</translation>
    </message>
    <message>
      <source>in the long run the system is down for good, so rank its units at a time</source>
      <translation>в усталеному режимі система відмовила назавжди, тому ранжуйте елементи для моменту часу</translation>
    </message>
    <message>
      <source>in the long run these have failed for good, so rank them at a time: {names}</source>
      <translation>в усталеному режимі ці елементи відмовили назавжди, тому ранжуйте їх для моменту часу: {names}</translation>
    </message>
    <message>
      <source>in “{text}”, {name} is the model's parameter and not a unit of time</source>
      <translation>у «{text}» {name} — параметр моделі, а не одиниця часу</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>неповне</translation>
    </message>
    <message>
      <source>incomplete restoration takes a list “laws”; the others take one “law”</source>
      <translation>для неповного відновлення потрібен список «laws», для решти — один «law»</translation>
    </message>
    <message>
      <source>independent parts</source>
      <translation>незалежні частини</translation>
    </message>
    <message>
      <source>inspection</source>
      <translation>контроль</translation>
    </message>
    <message>
      <source>inspection {number}</source>
      <translation>контроль {number}</translation>
    </message>
    <message>
      <source>inverted to a mean time</source>
      <translation>перераховано в середній час</translation>
    </message>
    <message>
      <source>inverted to a rate</source>
      <translation>перераховано в інтенсивність</translation>
    </message>
    <message>
      <source>it bears on hidden failures, but the list has no test period</source>
      <translation>він стосується прихованих відмов, але в списку немає періоду перевірок</translation>
    </message>
    <message>
      <source>it has no failure rate</source>
      <translation>не задано інтенсивності відмов</translation>
    </message>
    <message>
      <source>it has no period, “every”</source>
      <translation>вона не має періоду, «every»</translation>
    </message>
    <message>
      <source>it holds units, but no values stand on its left</source>
      <translation>у ньому одиниці вимірювання, але ліворуч немає значень</translation>
    </message>
    <message>
      <source>it is not clear what in “{text}” is a rate or a time: give it a unit, as in 0.01/h or 4 h</source>
      <translation>незрозуміло, що в «{text}» інтенсивність, а що час: вкажіть одиницю, наприклад 0,01/година або 4 години</translation>
    </message>
    <message>
      <source>it is not clear which column holds the rates: head one of them “rate”</source>
      <translation>незрозуміло, у якому стовпці інтенсивності: назвіть один із них «інтенсивність»</translation>
    </message>
    <message>
      <source>it is not clear which column this unit is for: give the units in the headings</source>
      <translation>незрозуміло, якого стовпця стосується ця одиниця: вкажіть одиниці в заголовках</translation>
    </message>
    <message>
      <source>it is not known, and it could change the values</source>
      <translation>стовпець не розпізнано, а він може змінити значення</translation>
    </message>
    <message>
      <source>it is packed by an unusual method: unpack the zip first</source>
      <translation>його стиснуто незвичним способом: спершу розпакуйте архів</translation>
    </message>
    <message>
      <source>it is protected by a password</source>
      <translation>його захищено паролем</translation>
    </message>
    <message>
      <source>it may be a quantity, or the number of the row</source>
      <translation>це може бути кількість або номер рядка</translation>
    </message>
    <message>
      <source>it may be the repair, or the recovery from an uncovered failure</source>
      <translation>це може бути відновлення або реконфігурація після непокритої відмови</translation>
    </message>
    <message>
      <source>it may have at most {count} states</source>
      <translation>у ньому може бути щонайбільше {count} станів</translation>
    </message>
    <message>
      <source>it may have at most {count} units</source>
      <translation>елементів у ній може бути щонайбільше {count}</translation>
    </message>
    <message>
      <source>it sets {name}, which an inspection or a test uses: those are the same in every phase</source>
      <translation>він задає параметр {name}, який використовує контроль або перевірка, а вони однакові на всіх етапах</translation>
    </message>
    <message>
      <source>it sets {name}, which the model does not have</source>
      <translation>він задає параметр {name}, якого немає в моделі</translation>
    </message>
    <message>
      <source>its life reaches beyond 1e300, the largest time that can be held</source>
      <translation>ресурс виходить за 1e300 — найбільший час, який можна подати</translation>
    </message>
    <message>
      <source>its likeliest states give only the long run</source>
      <translation>його найімовірніші стани дають лише усталений режим</translation>
    </message>
    <message>
      <source>its rewards and costs have no effect on the system</source>
      <translation>його доходи й витрати не впливають на систему</translation>
    </message>
    <message>
      <source>k out of n</source>
      <translation>k з n</translation>
    </message>
    <message>
      <source>lambda, mu, _ and ~ in a rate</source>
      <translation>lambda, mu, _ та ~ в інтенсивності</translation>
    </message>
    <message>
      <source>language</source>
      <translation>мова</translation>
    </message>
    <message>
      <source>law {number}</source>
      <translation>закон {number}</translation>
    </message>
    <message>
      <source>laws on arcs cannot be combined with inspections or phases</source>
      <translation>закони на дугах не можна поєднувати з контролем або фазами</translation>
    </message>
    <message>
      <source>level</source>
      <translation>рівень</translation>
    </message>
    <message>
      <source>like spares are too many to tell apart, so those after the first have their average: {names}</source>
      <translation>однотипних резервних елементів забагато, щоб їх розрізняти, тому для всіх після першого подано середнє: {names}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>рядок {line}</translation>
    </message>
    <message>
      <source>line {line} has fewer cells than others, and spaces do not show which are empty: separate the cells by tabs or semicolons</source>
      <translation>у рядку {line} менше клітинок, ніж в інших, а з пробілів не видно, які порожні: розділяйте клітинки табуляцією або крапкою з комою</translation>
    </message>
    <message>
      <source>line {line}, column {column}: this is not valid JSON ({reason})</source>
      <translation>рядок {line}, стовпець {column}: помилка в JSON ({reason})</translation>
    </message>
    <message>
      <source>line {line}: a quotation mark is never closed</source>
      <translation>рядок {line}: не закрито лапки</translation>
    </message>
    <message>
      <source>listed with values, but not in the structure, and so left out of the results: {names}</source>
      <translation>є у списку зі значеннями, але не входять до структури й тому не враховані в результатах: {names}</translation>
    </message>
    <message>
      <source>lognormal</source>
      <translation>логнорм.</translation>
    </message>
    <message>
      <source>longest period {t}</source>
      <translation>найбільший період {t}</translation>
    </message>
    <message>
      <source>markings in words were not checked, in the states {states}</source>
      <translation>словесні мітки не перевірено у станах {states}</translation>
    </message>
    <message>
      <source>matrix exponential</source>
      <translation>матрична експонента</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>середнє</translation>
    </message>
    <message>
      <source>mean time</source>
      <translation>середній час</translation>
    </message>
    <message>
      <source>mean time of the way back</source>
      <translation>середній час зворотного переходу</translation>
    </message>
    <message>
      <source>mean time to failure of {component}</source>
      <translation>середній наробіток до відмови {component}</translation>
    </message>
    <message>
      <source>mean time to failure of {component} in standby</source>
      <translation>середній наробіток до відмови {component} у резерві</translation>
    </message>
    <message>
      <source>mean time to repair of {component}</source>
      <translation>середній час відновлення {component}</translation>
    </message>
    <message>
      <source>mean {value} {unit}</source>
      <translation>середнє {value} {unit}</translation>
    </message>
    <message>
      <source>merge like states, or leave out the rarest</source>
      <translation>об’єднайте однакові стани або вилучіть найрідкісніші</translation>
    </message>
    <message>
      <source>method</source>
      <translation>метод</translation>
    </message>
    <message>
      <source>min</source>
      <translation>хв</translation>
    </message>
    <message>
      <source>minimal</source>
      <translation>мінімальне</translation>
    </message>
    <message>
      <source>minute</source>
      <translation>хвилина</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>різні</translation>
    </message>
    <message>
      <source>month</source>
      <translation>місяць</translation>
    </message>
    <message>
      <source>more than 10¹² failures come before the elapsed time</source>
      <translation>за час, що минув, стається понад 10¹² відмов</translation>
    </message>
    <message>
      <source>more than {count}</source>
      <translation>понад {count}</translation>
    </message>
    <message>
      <source>more than {count} units and blocks would have to be told apart</source>
      <translation>довелося б розрізняти забагато елементів і блоків: понад {count}</translation>
    </message>
    <message>
      <source>mu and sigma are those of the time's logarithm, so the median is {median}</source>
      <translation>mu і sigma стосуються логарифма часу, тому медіана дорівнює {median}</translation>
    </message>
    <message>
      <source>must be a probability between 0 and 1, such as 0.9 for 90%</source>
      <translation>потрібна ймовірність від 0 до 1, наприклад 0,9 для 90%</translation>
    </message>
    <message>
      <source>must be a whole number from {least} to 10⁹, and is {value}</source>
      <translation>має бути цілим числом від {least} до 10⁹, а задано {value}</translation>
    </message>
    <message>
      <source>must be above 0, and is {value}</source>
      <translation>має бути більшим за 0, а задано {value}</translation>
    </message>
    <message>
      <source>must be at least 1e-9 of the mean</source>
      <translation>має становити щонайменше 1e-9 від середнього</translation>
    </message>
    <message>
      <source>must be between -300 and 300, as it is the logarithm of the median time</source>
      <translation>має бути від -300 до 300, бо це логарифм медіани часу</translation>
    </message>
    <message>
      <source>must be between {low} and {high}</source>
      <translation>має бути від {low} до {high}</translation>
    </message>
    <message>
      <source>must not be negative, and is {value}</source>
      <translation>не може бути від’ємним, а задано {value}</translation>
    </message>
    <message>
      <source>n is the mean number of visits to a state. A state that is never left has, in the limit, the probability of ever entering it, and a state that is left for good has 0.</source>
      <translation>n — середня кількість потраплянь у стан. Гранична ймовірність поглинального стану дорівнює ймовірності будь-коли в нього потрапити, а покинутого назавжди — 0.</translation>
    </message>
    <message>
      <source>n is the mean number of visits to an operable state before the first failure.</source>
      <translation>n — середня кількість потраплянь у працездатний стан до першої відмови.</translation>
    </message>
    <message>
      <source>name either the failed states or the operable ones</source>
      <translation>зазначте або непрацездатні стани, або працездатні</translation>
    </message>
    <message>
      <source>no answer can be given at t = {time}: no method converges on this chain</source>
      <translation>відповідь для t = {time} дати неможливо: на цьому ланцюзі не збігається жоден метод</translation>
    </message>
    <message>
      <source>no answer can be given: iteration does not converge on these {count} states, and they are too entangled for elimination</source>
      <translation>відповідь дати неможливо: ітерації не збігаються, а для виключення стани надто тісно пов’язані (їх {count})</translation>
    </message>
    <message>
      <source>no answer can be given: the cycle of these {count} states does not settle</source>
      <translation>відповідь дати не можна: цикл не встановлюється (станів: {count})</translation>
    </message>
    <message>
      <source>no arc has a law: type one in place of a rate, such as weibull(2, 200)</source>
      <translation>жодна дуга не має закону: введіть його замість інтенсивності, наприклад weibull(2, 200)</translation>
    </message>
    <message>
      <source>no arc leads from {source} to any of {target}; expected {expected} in all</source>
      <translation>з {source} немає дуги до жодного зі станів {target}; разом має бути {expected}</translation>
    </message>
    <message>
      <source>no arc repairs {one} in state {first}, or {other} in state {second}: no order of priority gives both</source>
      <translation>немає дуг відновлення {one} у стані {first} і {other} у стані {second}: жоден порядок пріоритетів цього не пояснює</translation>
    </message>
    <message>
      <source>no band, as the unit of time is not known</source>
      <translation>діапазону немає, бо одиниця часу невідома</translation>
    </message>
    <message>
      <source>no column found</source>
      <translation>стовпця не знайдено</translation>
    </message>
    <message>
      <source>no column found: choose one</source>
      <translation>немає стовпця: виберіть</translation>
    </message>
    <message>
      <source>no column of the table is matched to {names}</source>
      <translation>у таблиці не дібрано стовпця для {names}</translation>
    </message>
    <message>
      <source>no correction</source>
      <translation>без поправки</translation>
    </message>
    <message>
      <source>no failure is known at once without a diagnostic coverage</source>
      <translation>без охоплення діагностикою жодна відмова не відома одразу</translation>
    </message>
    <message>
      <source>no failure is uncovered without a “coverage” below 1</source>
      <translation>без «coverage», меншого за 1, непокритих відмов немає</translation>
    </message>
    <message>
      <source>no hints</source>
      <translation>без підказок</translation>
    </message>
    <message>
      <source>no law is given</source>
      <translation>закон не задано</translation>
    </message>
    <message>
      <source>no matrix is written out here, and code is not run: print the matrix and give that</source>
      <translation>тут не виписано матриці, а код не виконується: виведіть матрицю й використайте її</translation>
    </message>
    <message>
      <source>no model can be read from it: ask for the .sojourn file, or a PDF or DOCX report</source>
      <translation>з нього не можна прочитати модель: попросіть файл .sojourn або звіт у PDF чи DOCX</translation>
    </message>
    <message>
      <source>no state has the id or the label “{name}”; the labels are: {labels}</source>
      <translation>немає стану з ідентифікатором чи ярликом «{name}»; є ярлики: {labels}</translation>
    </message>
    <message>
      <source>no state is marked as failed, so the system never fails</source>
      <translation>немає непрацездатних станів, тому система ніколи не відмовляє</translation>
    </message>
    <message>
      <source>no state is marked as failed, so the unit never fails</source>
      <translation>жоден стан не позначено як відмову, тож елемент ніколи не відмовляє</translation>
    </message>
    <message>
      <source>no state is marked as operable</source>
      <translation>немає працездатних станів</translation>
    </message>
    <message>
      <source>no states are chosen</source>
      <translation>не вибрано жодного стану</translation>
    </message>
    <message>
      <source>no test of {names} finds everything, so in the long run a hidden failure stays for ever: add a full test at the overhaul, or at the end of the service life</source>
      <translation>жодна перевірка {names} не знаходить усього, тому згодом прихована відмова лишається назавжди: додайте повну перевірку під час капітального ремонту або в кінці строку служби</translation>
    </message>
    <message>
      <source>no test period is given for the undetected failures (λDU) of {names}: they count as found at once, so PFDavg, PFH and the SIL are too good</source>
      <translation>для невиявлюваних відмов (λDU) {names} не задано період перевірок: вони вважаються знайденими одразу, тому PFDavg, PFH і SIL надто добрі</translation>
    </message>
    <message>
      <source>no unit fails while the system is down, although they keep working</source>
      <translation>за непрацездатної системи елементи не відмовляють, хоча вони працюють далі</translation>
    </message>
    <message>
      <source>no unit fails while the system is down, even if nobody knows that it is: a safety function with tests needs “Units fail while the system is down” (fail_while_down)</source>
      <translation>доки система непрацездатна, елементи не відмовляють, навіть якщо про її відмову ніхто не знає: функції безпеки з перевірками потрібно «Елементи відмовляють і під час простою» (fail_while_down)</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>no value is given</source>
      <translation>значення не задано</translation>
    </message>
    <message>
      <source>no variants were found: expected rows of numbers under headings like Variant, λ_A, μ_A</source>
      <translation>варіантів не знайдено: потрібні рядки чисел під заголовками на зразок Варіант, λ_A, μ_A</translation>
    </message>
    <message>
      <source>no way leads to a failed state from {states}, so a unit that gets there never fails</source>
      <translation>з {states} немає шляху до стану відмови, тому елемент, що туди потрапив, ніколи не відмовляє</translation>
    </message>
    <message>
      <source>none</source>
      <translation>немає</translation>
    </message>
    <message>
      <source>none: as drawn</source>
      <translation>немає: як на графі</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>не перевірено</translation>
    </message>
    <message>
      <source>not drawn</source>
      <translation>немає графа</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>not read</source>
      <translation>не читається</translation>
    </message>
    <message>
      <source>not repaired</source>
      <translation>не відновлюється</translation>
    </message>
    <message>
      <source>not said</source>
      <translation>не вказано</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>нічого</translation>
    </message>
    <message>
      <source>nothing is drawn</source>
      <translation>нічого не намальовано</translation>
    </message>
    <message>
      <source>nothing is written</source>
      <translation>нічого не введено</translation>
    </message>
    <message>
      <source>numbers are cut in two at their decimal commas: separate the cells by semicolons</source>
      <translation>числа розірвано на десятковій комі: розділяйте клітинки крапкою з комою</translation>
    </message>
    <message>
      <source>one event, or the start, may lead to at most {count} states</source>
      <translation>одна подія чи початковий момент можуть вести щонайбільше до {count} станів</translation>
    </message>
    <message>
      <source>one number, which is not in the variant, stands for every rate</source>
      <translation>замість усіх інтенсивностей стоїть одне число, якого немає у варіанті</translation>
    </message>
    <message>
      <source>one or two parameters can be varied</source>
      <translation>варіювати можна один або два параметри</translation>
    </message>
    <message>
      <source>one period</source>
      <translation>через період</translation>
    </message>
    <message>
      <source>one repair crew is assumed, although several units can be under repair at once</source>
      <translation>прийнято одну ремонтну бригаду, хоча кілька елементів можуть відновлюватися одночасно</translation>
    </message>
    <message>
      <source>one unit</source>
      <translation>один елемент</translation>
    </message>
    <message>
      <source>one unit in several places: {names}</source>
      <translation>один елемент у кількох місцях: {names}</translation>
    </message>
    <message>
      <source>only a diagram of 1 to {count} states can be a block</source>
      <translation>блоком може бути лише граф із кількістю станів від 1 до {count}</translation>
    </message>
    <message>
      <source>only a diagram small enough to be drawn can be checked</source>
      <translation>перевірити можна лише граф, який можна намалювати</translation>
    </message>
    <message>
      <source>only an element with exponential lives has a state diagram</source>
      <translation>граф станів має лише елемент з експоненційними наробітками</translation>
    </message>
    <message>
      <source>only by an uncovered failure</source>
      <translation>лише за непокритої відмови</translation>
    </message>
    <message>
      <source>operable</source>
      <translation>працездатна</translation>
    </message>
    <message>
      <source>opt</source>
      <translation>опт</translation>
    </message>
    <message>
      <source>or confidence:</source>
      <translation>або ймовірність:</translation>
    </message>
    <message>
      <source>or {other}</source>
      <translation>або {other}</translation>
    </message>
    <message>
      <source>other groups</source>
      <translation>інші групи</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>недосяжно</translation>
    </message>
    <message>
      <source>p is the probability that an arc is the one to fire, and m is the mean holding time of a state.</source>
      <translation>p — імовірність того, що спрацює саме ця дуга, m — середній час перебування в стані.</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>паралельно</translation>
    </message>
    <message>
      <source>parameter {name}</source>
      <translation>параметр {name}</translation>
    </message>
    <message>
      <source>parameters are defined by each other: {names}</source>
      <translation>параметри визначено один через одного: {names}</translation>
    </message>
    <message>
      <source>per {unit}</source>
      <translation>1/{unit}</translation>
    </message>
    <message>
      <source>period</source>
      <translation>період</translation>
    </message>
    <message>
      <source>phase {number}</source>
      <translation>етап {number}</translation>
    </message>
    <message>
      <source>phase “{name}”</source>
      <translation>етап «{name}»</translation>
    </message>
    <message>
      <source>points must be from 0 to {most}</source>
      <translation>кількість балів має бути від 0 до {most}</translation>
    </message>
    <message>
      <source>points: {count}</source>
      <translation>бали: {count}</translation>
    </message>
    <message>
      <source>present period</source>
      <translation>поточний період</translation>
    </message>
    <message>
      <source>preset</source>
      <translation>шаблон</translation>
    </message>
    <message>
      <source>priority or shared</source>
      <translation>priority або shared</translation>
    </message>
    <message>
      <source>q: the probability that a waiting unit fails when it is called, such as 1 %.</source>
      <translation>q: імовірність відмови резервного елемента під час увімкнення, наприклад 1 %.</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>інтенсивність</translation>
    </message>
    <message>
      <source>rate of the way back</source>
      <translation>інтенсивність зворотного переходу</translation>
    </message>
    <message>
      <source>rational Krylov projection</source>
      <translation>раціональний метод Крилова</translation>
    </message>
    <message>
      <source>repair rate of {component}</source>
      <translation>інтенсивність відновлення {component}</translation>
    </message>
    <message>
      <source>right</source>
      <translation>правильно</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>рядок {number}</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>рядок {row}</translation>
    </message>
    <message>
      <source>row {row} has values and no name</source>
      <translation>у рядку {row} є значення, але немає імені</translation>
    </message>
    <message>
      <source>row {row}, column {column}</source>
      <translation>рядок {row}, стовпець {column}</translation>
    </message>
    <message>
      <source>runs</source>
      <translation>кількість прогонів</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>same name</source>
      <translation>та сама назва</translation>
    </message>
    <message>
      <source>say how the copies are joined: series({copies}) or parallel({copies})</source>
      <translation>зазначте, як з’єднано копії: series({copies}) чи parallel({copies})</translation>
    </message>
    <message>
      <source>scheme {scheme} has laws, phases, tests or several inspections, which cannot be marked</source>
      <translation>у схемі {scheme} є закони, фази, перевірки або кілька видів контролю, а їх оцінити не можна</translation>
    </message>
    <message>
      <source>scheme {scheme} needs a range for {name}</source>
      <translation>для схеми {scheme} потрібен діапазон {name}</translation>
    </message>
    <message>
      <source>sec</source>
      <translation>с</translation>
    </message>
    <message>
      <source>second</source>
      <translation>секунда</translation>
    </message>
    <message>
      <source>section</source>
      <translation>розділ</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>зерно генератора</translation>
    </message>
    <message>
      <source>sent nothing</source>
      <translation>не здано</translation>
    </message>
    <message>
      <source>separate units</source>
      <translation>різні елементи</translation>
    </message>
    <message>
      <source>series</source>
      <translation>послідовно</translation>
    </message>
    <message>
      <source>several sheets hold rates ({names}): keep one, or hide the others</source>
      <translation>інтенсивності є на кількох аркушах ({names}): залиште один або приховайте решту</translation>
    </message>
    <message>
      <source>shared among all failed units</source>
      <translation>порівну на всі відмови</translation>
    </message>
    <message>
      <source>short of SIL 1</source>
      <translation>нижче SIL 1</translation>
    </message>
    <message>
      <source>simulated, with a 95 % band</source>
      <translation>імітація, зі смугою 95 %</translation>
    </message>
    <message>
      <source>sound</source>
      <translation>справний</translation>
    </message>
    <message>
      <source>sparse elimination</source>
      <translation>розріджене виключення</translation>
    </message>
    <message>
      <source>standby failure rate of {component}</source>
      <translation>інтенсивність відмов {component} у резерві</translation>
    </message>
    <message>
      <source>standby, {needed} out of {size}</source>
      <translation>резерв заміщенням, {needed} з {size}</translation>
    </message>
    <message>
      <source>start</source>
      <translation>початок</translation>
    </message>
    <message>
      <source>state {down} is down, though state {up} has more failed units and is operable</source>
      <translation>стан {down} непрацездатний, хоча у стані {up} відмов більше, а він працездатний</translation>
    </message>
    <message>
      <source>state {id}</source>
      <translation>стан {id}</translation>
    </message>
    <message>
      <source>state {id} has a reward already</source>
      <translation>стан {id} уже має дохід</translation>
    </message>
    <message>
      <source>state {id} has no marking</source>
      <translation>стан {id} не має мітки</translation>
    </message>
    <message>
      <source>state {id} has the marking “{marking}”; expected “{expected}”</source>
      <translation>стан {id} має мітку «{marking}»; очікується «{expected}»</translation>
    </message>
    <message>
      <source>state {id} is marked down; expected operable</source>
      <translation>стан {id} позначено як непрацездатний, а має бути працездатним</translation>
    </message>
    <message>
      <source>state {id} is marked operable; expected down</source>
      <translation>стан {id} позначено як працездатний, а має бути непрацездатним</translation>
    </message>
    <message>
      <source>state {id} should not be there</source>
      <translation>стан {id} зайвий</translation>
    </message>
    <message>
      <source>state {state} is marked “{marking}”, but the others list the units {units}</source>
      <translation>стан {state} має мітку «{marking}», а в інших перелічено елементи {units}</translation>
    </message>
    <message>
      <source>states {first} and {second} have the same marking</source>
      <translation>стани {first} і {second} мають однакову мітку</translation>
    </message>
    <message>
      <source>stays</source>
      <translation>не змінюється</translation>
    </message>
    <message>
      <source>such as 5.1</source>
      <translation>напр. 5.1</translation>
    </message>
    <message>
      <source>target</source>
      <translation>ціль</translation>
    </message>
    <message>
      <source>target {target}</source>
      <translation>ціль {target}</translation>
    </message>
    <message>
      <source>test {number}</source>
      <translation>перевірка {number}</translation>
    </message>
    <message>
      <source>tests</source>
      <translation>перевірки</translation>
    </message>
    <message>
      <source>text</source>
      <translation>текст</translation>
    </message>
    <message>
      <source>that of goal seeking: {target}</source>
      <translation>з добору параметра: {target}</translation>
    </message>
    <message>
      <source>the MTTF is too long (above 1e147) to be found by parts</source>
      <translation>середнє напрацювання до відмови завелике (понад 1e147), щоб знайти його частинами</translation>
    </message>
    <message>
      <source>the allowance for this confidence cannot be resolved</source>
      <translation>допустимий простій для цієї ймовірності визначити не вдається</translation>
    </message>
    <message>
      <source>the allowed downtime cannot be negative</source>
      <translation>допустимий простій не може бути від’ємним</translation>
    </message>
    <message>
      <source>the answers were changed after the results were shown</source>
      <translation>відповіді змінено після показу результатів</translation>
    </message>
    <message>
      <source>the arc {source} → {target} is missing; expected rate {expected}</source>
      <translation>бракує дуги {source} → {target} з інтенсивністю {expected}</translation>
    </message>
    <message>
      <source>the arc {source} → {target} should lead to {expected}</source>
      <translation>дуга {source} → {target} має вести до {expected}</translation>
    </message>
    <message>
      <source>the arc {source} → {target} should not be there</source>
      <translation>дуга {source} → {target} зайва</translation>
    </message>
    <message>
      <source>the arcs {source} → {target} add up to {rate}; expected {expected}</source>
      <translation>дуги {source} → {target} разом дають {rate}; має бути {expected}</translation>
    </message>
    <message>
      <source>the band of SIL {level}</source>
      <translation>діапазон SIL {level}</translation>
    </message>
    <message>
      <source>the blocks do not give state {state} the marking “{marking}”</source>
      <translation>мітка «{marking}» стану {state} не відповідає структурній схемі</translation>
    </message>
    <message>
      <source>the blocks give too many arcs: {count}; the limit is {limit}</source>
      <translation>схема дає забагато дуг: {count}; межа — {limit}</translation>
    </message>
    <message>
      <source>the blocks give too many states: more than the limit of {limit}</source>
      <translation>схема дає забагато станів: понад межу, що дорівнює {limit}</translation>
    </message>
    <message>
      <source>the blocks give too many states: {count}; the limit is {limit}</source>
      <translation>схема дає забагато станів: {count}; межа — {limit}</translation>
    </message>
    <message>
      <source>the blocks of columns do not make up one matrix</source>
      <translation>групи стовпців не складаються в одну матрицю</translation>
    </message>
    <message>
      <source>the chain is too large to write out</source>
      <translation>ланцюг завеликий, щоб виписати рівняння</translation>
    </message>
    <message>
      <source>the column of units may be meant for it too</source>
      <translation>стовпець одиниць може стосуватися і його</translation>
    </message>
    <message>
      <source>the columns have different units, and “{unit}” is not known</source>
      <translation>стовпці мають різні одиниці виміру, а одиниця «{unit}» невідома</translation>
    </message>
    <message>
      <source>the common cause share of component {name}</source>
      <translation>частка відмов зі спільної причини компонента {name}</translation>
    </message>
    <message>
      <source>the common cause share of the detected failures of component {name}</source>
      <translation>частка спільної причини у виявлюваних відмовах компонента {name}</translation>
    </message>
    <message>
      <source>the component has only one unit</source>
      <translation>компонент має лише один елемент</translation>
    </message>
    <message>
      <source>the confidence must be from 1e-15 to 1 − 1e-15, such as 0.95 or 95 %</source>
      <translation>довірча ймовірність має бути від 1e-15 до 1 − 1e-15, наприклад 0,95 або 95 %</translation>
    </message>
    <message>
      <source>the cost of {arc}</source>
      <translation>{arc}, витрати</translation>
    </message>
    <message>
      <source>the course has no model for scheme {scheme}</source>
      <translation>у курсі немає моделі для схеми {scheme}</translation>
    </message>
    <message>
      <source>the coverage of component {name}</source>
      <translation>покриття відмов компонента {name}</translation>
    </message>
    <message>
      <source>the coverage of the partial stroke test is missing</source>
      <translation>не вказано охоплення випробування частковим ходом</translation>
    </message>
    <message>
      <source>the diagnostic coverage of component {name}</source>
      <translation>охоплення діагностикою компонента {name}</translation>
    </message>
    <message>
      <source>the diagonal is inconsistent: state {id} has {found}, but the rates out of it sum to {total}</source>
      <translation>діагональ не узгоджено: для стану {id} зазначено {found}, а сума вихідних інтенсивностей дорівнює {total}</translation>
    </message>
    <message>
      <source>the diagram has no arcs</source>
      <translation>у графі немає дуг</translation>
    </message>
    <message>
      <source>the diagram has no states</source>
      <translation>у графі немає станів</translation>
    </message>
    <message>
      <source>the diagram is just as it was generated</source>
      <translation>граф точно такий, яким його побудовано автоматично</translation>
    </message>
    <message>
      <source>the diagram is too far from the expected one to list its faults</source>
      <translation>граф надто далекий від очікуваного, щоб перелічити помилки</translation>
    </message>
    <message>
      <source>the diagram of component {name}</source>
      <translation>граф компонента {name}</translation>
    </message>
    <message>
      <source>the diagram of these blocks is too large to draw</source>
      <translation>граф цих блоків завеликий, щоб його намалювати</translation>
    </message>
    <message>
      <source>the document has no table</source>
      <translation>у документі немає таблиці</translation>
    </message>
    <message>
      <source>the downtime of a year must be less than a year</source>
      <translation>простій за рік має бути меншим за рік</translation>
    </message>
    <message>
      <source>the duration must be above 0</source>
      <translation>тривалість має бути більшою за 0</translation>
    </message>
    <message>
      <source>the elapsed time is too far beyond its life for a residual life to be computed</source>
      <translation>наробіток настільки перевищує ресурс, що залишковий ресурс обчислити неможливо</translation>
    </message>
    <message>
      <source>the event “{name}” has no “lambda”</source>
      <translation>для події «{name}» не задано «lambda»</translation>
    </message>
    <message>
      <source>the exercise was set from an older table, and is marked by the present one: {changes}</source>
      <translation>вправу видано за попередньою таблицею, а оцінено за теперішньою: {changes}</translation>
    </message>
    <message>
      <source>the exercise was set with other blocks than its scheme has</source>
      <translation>вправу видано з іншими блоками, ніж у її схемі</translation>
    </message>
    <message>
      <source>the extension “{extension}” is not one of: {known}</source>
      <translation>розширення «{extension}» не підходить; можливі: {known}</translation>
    </message>
    <message>
      <source>the factor for like units is forgotten: of n like units, one fails or is repaired n times as often</source>
      <translation>забуто множник для однакових елементів: один із n таких елементів відмовляє або відновлюється в n разів частіше</translation>
    </message>
    <message>
      <source>the failure rate is 0</source>
      <translation>інтенсивність відмов дорівнює 0</translation>
    </message>
    <message>
      <source>the failure rate of component {name}</source>
      <translation>інтенсивність відмов компонента {name}</translation>
    </message>
    <message>
      <source>the fault tree names no top event, as in: toplevel “System”;</source>
      <translation>у дереві відмов не названо вершинну подію: потрібен рядок «toplevel» з її іменем</translation>
    </message>
    <message>
      <source>the file does not give its @type</source>
      <translation>у файлі не зазначено @type</translation>
    </message>
    <message>
      <source>the file ends after {found} of {promised} states</source>
      <translation>файл уривається: прочитано станів — {found} з {promised}</translation>
    </message>
    <message>
      <source>the file has format {version}, which needs a newer Sojourn</source>
      <translation>файл має формат {version}, для якого потрібна новіша версія Sojourn</translation>
    </message>
    <message>
      <source>the file has no @model section</source>
      <translation>у файлі немає розділу @model</translation>
    </message>
    <message>
      <source>the file has no states</source>
      <translation>у файлі немає станів</translation>
    </message>
    <message>
      <source>the file holds several graphs: keep one</source>
      <translation>у файлі кілька графів: залиште один</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>файл порожній</translation>
    </message>
    <message>
      <source>the file is larger than the limit of {size} MB</source>
      <translation>розмір файлу перевищує межу в {size} МБ</translation>
    </message>
    <message>
      <source>the file is protected by a password: save a copy without one</source>
      <translation>файл захищено паролем: збережіть копію без пароля</translation>
    </message>
    <message>
      <source>the file names {author} as its author</source>
      <translation>автором у файлі вказано {author}</translation>
    </message>
    <message>
      <source>the file says variant {key}, and its name says {other}</source>
      <translation>у файлі вказано варіант {key}, а в його назві — {other}</translation>
    </message>
    <message>
      <source>the first time must not be negative</source>
      <translation>перший момент не може бути від’ємним</translation>
    </message>
    <message>
      <source>the gate “{name}” has no inputs</source>
      <translation>вентиль «{name}» не має входів</translation>
    </message>
    <message>
      <source>the graph is not directed, so its edges do not show where the rates lead</source>
      <translation>граф не орієнтований, і з його ребер не видно напрямку переходів</translation>
    </message>
    <message>
      <source>the header promises {promised} rewards, but the file has {found}</source>
      <translation>у заголовку вказано доходів: {promised}, а у файлі їх {found}</translation>
    </message>
    <message>
      <source>the header promises {promised} transitions, but the file has {found}</source>
      <translation>у заголовку заявлено переходів: {promised}, а у файлі їх {found}</translation>
    </message>
    <message>
      <source>the heading says rates, and the units are times: write 1/h, or head it “mean time”</source>
      <translation>у заголовку інтенсивності, а одиниці — часу: напишіть 1/година або назвіть стовпець «середній час»</translation>
    </message>
    <message>
      <source>the homework solves a Markov chain, and this model has laws: take the full report</source>
      <translation>домашнє завдання розв’язує ланцюг Маркова, а в цій моделі є закони: виберіть повний звіт</translation>
    </message>
    <message>
      <source>the homework solves one Markov chain, and this model has phases: take the full report</source>
      <translation>у домашньому завданні розв’язується один марковський ланцюг, а ця модель має етапи: виберіть повний звіт</translation>
    </message>
    <message>
      <source>the index {index} is outside the matrix</source>
      <translation>індекс {index} виходить за межі матриці</translation>
    </message>
    <message>
      <source>the inspection has period {period}; expected {expected}</source>
      <translation>період контролю дорівнює {period}; має бути {expected}</translation>
    </message>
    <message>
      <source>the inspection is missing</source>
      <translation>не задано контролю</translation>
    </message>
    <message>
      <source>the inspection moves other states than expected</source>
      <translation>переходи під час контролю відрізняються від еталонних</translation>
    </message>
    <message>
      <source>the inspection should not be there</source>
      <translation>контролю не має бути</translation>
    </message>
    <message>
      <source>the key “{key}” is given twice with different values</source>
      <translation>ключ «{key}» задано двічі з різними значеннями</translation>
    </message>
    <message>
      <source>the label init and the start lines name different states</source>
      <translation>ярлик init і рядки початкових станів вказують різні стани</translation>
    </message>
    <message>
      <source>the label “{name}” is not declared</source>
      <translation>ярлик «{name}» не оголошено</translation>
    </message>
    <message>
      <source>the law of the sum of these lives cannot be computed reliably</source>
      <translation>закон розподілу суми цих наробітків не вдається обчислити достовірно</translation>
    </message>
    <message>
      <source>the laws are too extreme for the mean time in this state to be found</source>
      <translation>значення законів надто крайні, щоб знайти середній час у цьому стані</translation>
    </message>
    <message>
      <source>the laws that an arc can have are {names}</source>
      <translation>на дузі можливі закони {names}</translation>
    </message>
    <message>
      <source>the level must be a probability, from 0 to 1</source>
      <translation>рівень має бути ймовірністю, від 0 до 1</translation>
    </message>
    <message>
      <source>the list has no components</source>
      <translation>у списку немає компонентів</translation>
    </message>
    <message>
      <source>the list has no students</source>
      <translation>у списку немає студентів</translation>
    </message>
    <message>
      <source>the list has no units</source>
      <translation>у списку немає елементів</translation>
    </message>
    <message>
      <source>the list of cut sets stops short: {reason}</source>
      <translation>список перерізів обірвано: {reason}</translation>
    </message>
    <message>
      <source>the marking “{marking}” of state {id} does not list the system's units</source>
      <translation>мітка «{marking}» стану {id} не перелічує елементи системи</translation>
    </message>
    <message>
      <source>the matrix is not square (rows: {rows}; entries in row {row}: {count})</source>
      <translation>матриця не квадратна (рядків: {rows}; елементів у рядку {row}: {count})</translation>
    </message>
    <message>
      <source>the matrix is transposed: its diagonal balances the rates into each state, not those out of it. Transpose it, or say that its rows are the targets: by the tick box in the window, or by “to\from” in a table's corner</source>
      <translation>матрицю транспоновано: її діагональ урівноважує інтенсивності входу в стан, а не виходу з нього. Транспонуйте її або вкажіть, що рядки — кінцеві стани: прапорцем у вікні або написом «to\from» у куті таблиці</translation>
    </message>
    <message>
      <source>the mean time 1/{name}</source>
      <translation>середній час 1/{name}</translation>
    </message>
    <message>
      <source>the model has no block diagram</source>
      <translation>у моделі немає структурної схеми</translation>
    </message>
    <message>
      <source>the model has no inspection, and no component has a test period</source>
      <translation>у моделі немає контролю, і жоден компонент не має періоду перевірок</translation>
    </message>
    <message>
      <source>the model has no parameters: write a rate as a name, such as λ</source>
      <translation>у моделі немає параметрів: позначте інтенсивність назвою, наприклад λ</translation>
    </message>
    <message>
      <source>the model has no phases</source>
      <translation>у моделі немає етапів</translation>
    </message>
    <message>
      <source>the model has no “life” section</source>
      <translation>у моделі немає розділу «life»</translation>
    </message>
    <message>
      <source>the model inside</source>
      <translation>вкладена модель</translation>
    </message>
    <message>
      <source>the model is larger than the limit of {size} MB</source>
      <translation>модель більша за межу {size} МБ</translation>
    </message>
    <message>
      <source>the model is too large to be put inside the report</source>
      <translation>модель завелика, щоб вкласти її у звіт</translation>
    </message>
    <message>
      <source>the model's own value</source>
      <translation>значення з моделі</translation>
    </message>
    <message>
      <source>the model's rates are numbers, not parameters, so the table cannot change them</source>
      <translation>інтенсивності в моделі задано числами, а не параметрами, тому таблиця не може їх змінити</translation>
    </message>
    <message>
      <source>the name is missing</source>
      <translation>не вказано ім’я</translation>
    </message>
    <message>
      <source>the name stands in one place</source>
      <translation>ім’я стоїть лише в одному місці</translation>
    </message>
    <message>
      <source>the name {name} is reserved: s is the Laplace variable and t is time</source>
      <translation>назву {name} зарезервовано: s — змінна Лапласа, t — час</translation>
    </message>
    <message>
      <source>the number is too large or too small to compute with</source>
      <translation>число завелике або замале для обчислень</translation>
    </message>
    <message>
      <source>the number must be at least 1</source>
      <translation>число має бути не меншим за 1</translation>
    </message>
    <message>
      <source>the number of variants must be from 1 to {count}</source>
      <translation>кількість варіантів має бути від 1 до {count}</translation>
    </message>
    <message>
      <source>the only rate of its kind</source>
      <translation>єдина інтенсивність такого виду</translation>
    </message>
    <message>
      <source>the parameter {name} has no value</source>
      <translation>не задано значення параметра {name}</translation>
    </message>
    <message>
      <source>the period must be above 0</source>
      <translation>період має бути більшим за 0</translation>
    </message>
    <message>
      <source>the periods have no short common multiple: more than {count} inspections and changes of phase come before they repeat. Round them, or ask only for measures at given times</source>
      <translation>періоди не мають короткого спільного кратного: кількість моментів контролю та змін етапу до повторення перевищує {count}. Округліть періоди або запитайте лише показники в задані моменти</translation>
    </message>
    <message>
      <source>the probabilities do not settle in any time that can be searched</source>
      <translation>імовірності не усталюються за час, доступний для пошуку</translation>
    </message>
    <message>
      <source>the probability that the system is down is 0, or too small to hold, so nothing is critical</source>
      <translation>імовірність непрацездатності системи дорівнює 0 або замала для подання, тому критичних елементів немає</translation>
    </message>
    <message>
      <source>the process for closed forms cannot be started: {cause}</source>
      <translation>не вдається запустити процес виведення формул: {cause}</translation>
    </message>
    <message>
      <source>the process for closed forms ended as it started</source>
      <translation>процес виведення формул завершився одразу після запуску</translation>
    </message>
    <message>
      <source>the range of {name} must run from a number above 0 to a greater one</source>
      <translation>діапазон {name} має йти від додатного числа до більшого</translation>
    </message>
    <message>
      <source>the ranges are too narrow for variant {key} to have answers of its own, with standby rates no greater than working ones</source>
      <translation>діапазони завузькі: для варіанта {key} не знайти значень із неповторними відповідями, за яких інтенсивності відмов у резерві не перевищують робочих</translation>
    </message>
    <message>
      <source>the rate in row {row}, column {column} is too small for the digits printed: print the matrix after “format long e”</source>
      <translation>інтенсивність у рядку {row}, стовпці {column} замала для виведених цифр: виведіть матрицю після «format long e»</translation>
    </message>
    <message>
      <source>the rate {name}</source>
      <translation>інтенсивність {name}</translation>
    </message>
    <message>
      <source>the rate {rate} is negative</source>
      <translation>інтенсивність {rate} від’ємна</translation>
    </message>
    <message>
      <source>the rate {rate} is negative: {value}</source>
      <translation>інтенсивність {rate} від’ємна: {value}</translation>
    </message>
    <message>
      <source>the rates are those of variant {key}</source>
      <translation>інтенсивності взято з варіанта {key}</translation>
    </message>
    <message>
      <source>the rates take {name} as {value}, but variant {key} gives {given}</source>
      <translation>в інтенсивностях {name} прийнято рівним {value}, а у варіанті {key} дано {given}</translation>
    </message>
    <message>
      <source>the rates use {name}; expected {expected}</source>
      <translation>в інтенсивностях ужито {name}; має бути {expected}</translation>
    </message>
    <message>
      <source>the recovery rate of component {name}</source>
      <translation>інтенсивність реконфігурації компонента {name}</translation>
    </message>
    <message>
      <source>the reference has no states</source>
      <translation>в еталоні немає станів</translation>
    </message>
    <message>
      <source>the repair rate of component {name}</source>
      <translation>інтенсивність відновлення компонента {name}</translation>
    </message>
    <message>
      <source>the results are those of the drawing, as its blocks cannot be read</source>
      <translation>результати отримано за графом, бо структурну схему не вдається прочитати</translation>
    </message>
    <message>
      <source>the results are those of the drawing, which differs from its blocks</source>
      <translation>результати отримано за графом, а він розходиться зі структурною схемою</translation>
    </message>
    <message>
      <source>the results are those of the drawing, which differs from its blocks: {difference}</source>
      <translation>результати отримано за графом, а він розходиться зі структурною схемою: {difference}</translation>
    </message>
    <message>
      <source>the reward of {state}</source>
      <translation>{state}, дохід</translation>
    </message>
    <message>
      <source>the rows and the columns must have the same names, in the same order</source>
      <translation>рядки і стовпці повинні мати ті самі імена в тому самому порядку</translation>
    </message>
    <message>
      <source>the rows sum to 1, so these are probabilities of a step and not rates</source>
      <translation>суми рядків дорівнюють 1, отже це ймовірності переходу за крок, а не інтенсивності</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>те саме</translation>
    </message>
    <message>
      <source>the same drawing as {files}</source>
      <translation>той самий рисунок, що в {files}</translation>
    </message>
    <message>
      <source>the same rate of the component</source>
      <translation>та сама інтенсивність цього компонента</translation>
    </message>
    <message>
      <source>the same rate, or its mean time</source>
      <translation>та сама інтенсивність або її середній час</translation>
    </message>
    <message>
      <source>the scale must be above 0</source>
      <translation>множник має бути більшим за 0</translation>
    </message>
    <message>
      <source>the scale or unit in the heading “{text}” is not understood</source>
      <translation>не вдалося розпізнати множник чи одиницю в заголовку «{text}»</translation>
    </message>
    <message>
      <source>the scale or unit in “{text}” is not understood: give it in the headings</source>
      <translation>не вдалося розпізнати множник чи одиницю в «{text}»: зазначте їх у заголовках</translation>
    </message>
    <message>
      <source>the search takes more than {count} steps</source>
      <translation>пошук потребує понад {count} кроків</translation>
    </message>
    <message>
      <source>the settings are: {names}</source>
      <translation>можливі налаштування: {names}</translation>
    </message>
    <message>
      <source>the shares that leave {state} sum to {total}, which is above 1</source>
      <translation>{state}: сума часток, що виходять, дорівнює {total}, а це більше за 1</translation>
    </message>
    <message>
      <source>the smallest importances and cut sets may have wrong digits: {cause}</source>
      <translation>у найменших значущостей і перерізів цифри можуть бути хибними: {cause}</translation>
    </message>
    <message>
      <source>the spare gate “{name}” has an input twice</source>
      <translation>у вентиля резерву «{name}» один вхід зазначено двічі</translation>
    </message>
    <message>
      <source>the spare gate “{name}” is not under the top event, but uses events that are</source>
      <translation>вентиль резерву «{name}» не веде до вершинної події, але використовує події, які до неї ведуть</translation>
    </message>
    <message>
      <source>the spare gates {gates} share “{name}” in a way that blocks cannot hold. They must be inputs of one gate alone, and each must list its own units and then the same spares</source>
      <translation>вентилі резерву {gates} ділять «{name}» так, що блоками цього не виразити. Вони мають бути входами лише одного вентиля, і в кожному мають іти його власні елементи, а потім ті самі резервні</translation>
    </message>
    <message>
      <source>the standby keeps {working} at work, out of only {size}</source>
      <translation>у блоці standby має працювати: {working}, а всього їх лише {size}</translation>
    </message>
    <message>
      <source>the standby needs {needed} at work, but keeps only {working}</source>
      <translation>у блоці standby потрібно в роботі: {needed}, а ввімкнено лише {working}</translation>
    </message>
    <message>
      <source>the standby needs {needed} operable, out of only {size}</source>
      <translation>у блоці standby потрібно працездатних: {needed}, а всього їх лише {size}</translation>
    </message>
    <message>
      <source>the standby rate of component {name}</source>
      <translation>інтенсивність відмов компонента {name} у резерві</translation>
    </message>
    <message>
      <source>the start failure of component {name}</source>
      <translation>імовірність відмови під час пуску компонента {name}</translation>
    </message>
    <message>
      <source>the start is any operable state, but no state is operable</source>
      <translation>початковим вибрано будь-який працездатний стан, але таких станів немає</translation>
    </message>
    <message>
      <source>the start is state {start}, which has a failed unit; in state {sound} all are sound</source>
      <translation>початковий стан {start} містить елемент, що відмовив; усі справні у стані {sound}</translation>
    </message>
    <message>
      <source>the start is {start}; expected {expected}</source>
      <translation>початкові умови: {start}; має бути: {expected}</translation>
    </message>
    <message>
      <source>the start probabilities sum to {total}, not 1</source>
      <translation>сума початкових імовірностей дорівнює {total}, а не 1</translation>
    </message>
    <message>
      <source>the start probability {text} is negative</source>
      <translation>початкова ймовірність {text} від’ємна</translation>
    </message>
    <message>
      <source>the state with no failed unit is too rare to bound the results</source>
      <translation>стан без елементів, що відмовили, надто рідкісний для оцінювання меж</translation>
    </message>
    <message>
      <source>the state “{id}” must head exactly one row and one column</source>
      <translation>стану «{id}» мають відповідати рівно один рядок і один стовпець</translation>
    </message>
    <message>
      <source>the states have no markings</source>
      <translation>стани не мають міток</translation>
    </message>
    <message>
      <source>the structure needs a decision diagram of more than {limit} nodes</source>
      <translation>для структури потрібна діаграма рішень, у якій понад {limit} вузлів</translation>
    </message>
    <message>
      <source>the student is not in the class list</source>
      <translation>студента немає у списку групи</translation>
    </message>
    <message>
      <source>the student's files are on different variants: {keys}</source>
      <translation>файли студента належать до різних варіантів: {keys}</translation>
    </message>
    <message>
      <source>the table has no column “{name}”; it has: {known}</source>
      <translation>у таблиці немає стовпця «{name}»; є: {known}</translation>
    </message>
    <message>
      <source>the table has no column “{text}”; it has {titles}</source>
      <translation>у таблиці немає стовпця «{text}»; є такі: {titles}</translation>
    </message>
    <message>
      <source>the table has no variant “{key}”</source>
      <translation>у таблиці немає варіанта «{key}»</translation>
    </message>
    <message>
      <source>the table is empty</source>
      <translation>таблиця порожня</translation>
    </message>
    <message>
      <source>the table is too large for a spreadsheet: save it as .csv</source>
      <translation>таблиця не вміститься на аркуш книги: збережіть її як .csv</translation>
    </message>
    <message>
      <source>the target must be above 0</source>
      <translation>цільове значення має бути більшим за 0</translation>
    </message>
    <message>
      <source>the target must be above 0 and below 1</source>
      <translation>цільове значення має бути більшим за 0 і меншим за 1</translation>
    </message>
    <message>
      <source>the task {name} is given twice</source>
      <translation>завдання {name} указано двічі</translation>
    </message>
    <message>
      <source>the tests of component {name}</source>
      <translation>перевірки компонента {name}</translation>
    </message>
    <message>
      <source>the text is damaged</source>
      <translation>текст пошкоджено</translation>
    </message>
    <message>
      <source>the time must be above 0</source>
      <translation>час має бути більшим за 0</translation>
    </message>
    <message>
      <source>the time range must end after 0</source>
      <translation>кінець інтервалу часу має бути більшим за 0</translation>
    </message>
    <message>
      <source>the time {law} of {arc} starts anew in state {state}, as if a unit that was running until {other} fired were new</source>
      <translation>{arc}: час {law} відлічується у стані {state} заново, наче елемент, що працював до того, як спрацювала {other}, є новим</translation>
    </message>
    <message>
      <source>the titles of the axes disagree: write “from\to” or “to\from” in the corner</source>
      <translation>підписи осей суперечать один одному: напишіть у куті «з\до» або «до\з»</translation>
    </message>
    <message>
      <source>the top event is already named in line {line}</source>
      <translation>вершинну подію вже названо в рядку {line}</translation>
    </message>
    <message>
      <source>the unit follows its diagram</source>
      <translation>елемент діє за своїм графом</translation>
    </message>
    <message>
      <source>the unit never waits in a standby</source>
      <translation>елемент ніколи не перебуває в резерві</translation>
    </message>
    <message>
      <source>the unit {name} has tests</source>
      <translation>елемент {name} має перевірки</translation>
    </message>
    <message>
      <source>the unit {name} is a diagram</source>
      <translation>елемент {name} задано графом</translation>
    </message>
    <message>
      <source>the unit {name} is not repaired</source>
      <translation>елемент {name} не відновлюється</translation>
    </message>
    <message>
      <source>the units cannot be ranked: the chain is too large, and {reason}</source>
      <translation>елементи не можна ранжувати: ланцюг завеликий, а {reason}</translation>
    </message>
    <message>
      <source>the units of “{text}” are not those of a rate</source>
      <translation>«{text}» не має розмірності інтенсивності</translation>
    </message>
    <message>
      <source>the units of “{text}” are not those of a time</source>
      <translation>«{text}» не має розмірності часу</translation>
    </message>
    <message>
      <source>the values were taken from variant {key}, not from {heading}</source>
      <translation>значення взято з варіанта {key}, а не {heading}</translation>
    </message>
    <message>
      <source>the variant is not known: put it in the file's name, as in “{key}”</source>
      <translation>варіант невідомий: укажіть його в назві файлу, наприклад «{key}»</translation>
    </message>
    <message>
      <source>the vote needs {needed} operable, out of only {size}</source>
      <translation>у блоці vote потрібно працездатних: {needed}, а всього їх лише {size}</translation>
    </message>
    <message>
      <source>the whole chain is too large, so units are taken to go on failing while the system is down; that does not change the system's own probabilities</source>
      <translation>повний ланцюг завеликий, тому прийнято, що елементи й далі відмовляють, поки система непрацездатна; імовірності для самої системи від цього не змінюються</translation>
    </message>
    <message>
      <source>the work is on variant {key}, but {dealt} was dealt</source>
      <translation>роботу виконано за варіантом {key}, а видано {dealt}</translation>
    </message>
    <message>
      <source>their coverages have changed order: generate the diagram again</source>
      <translation>порядок їхніх охоплень змінився: побудуйте граф знову</translation>
    </message>
    <message>
      <source>there are blocks, but no state diagram</source>
      <translation>є структурна схема, але немає графа станів</translation>
    </message>
    <message>
      <source>there are more than {count} files</source>
      <translation>файлів більше, ніж {count}</translation>
    </message>
    <message>
      <source>there are more than {count} inspections and changes of phase to follow</source>
      <translation>кількість моментів контролю та змін етапу перевищує {count}</translation>
    </message>
    <message>
      <source>there are no elements</source>
      <translation>немає жодного елемента</translation>
    </message>
    <message>
      <source>there are several closed classes ({classes}), so A depends on the start</source>
      <translation>замкнених класів кілька ({classes}), тому A залежить від початкових умов</translation>
    </message>
    <message>
      <source>there are several matrices (lines {lines}): keep one</source>
      <translation>тут кілька матриць (рядки {lines}): залиште одну</translation>
    </message>
    <message>
      <source>there are too many events to simulate: take a shorter time or fewer runs</source>
      <translation>забагато подій для імітації: зменште час або кількість прогонів</translation>
    </message>
    <message>
      <source>there are too many parts to follow through so many tests</source>
      <translation>частин забагато для такої кількості перевірок</translation>
    </message>
    <message>
      <source>there is a component {name} already</source>
      <translation>компонент {name} уже є</translation>
    </message>
    <message>
      <source>there is a parameter {name} already</source>
      <translation>параметр {name} уже є</translation>
    </message>
    <message>
      <source>there is an element “{name}” already</source>
      <translation>елемент «{name}» уже є</translation>
    </message>
    <message>
      <source>there is neither a list of arcs headed from, to and rate, nor a square matrix</source>
      <translation>не знайдено ні списку дуг із заголовками from, to і rate, ні квадратної матриці</translation>
    </message>
    <message>
      <source>there is neither a list of arcs headed from, to and rate, nor a square matrix (rows: {rows}, columns: {columns})</source>
      <translation>не знайдено ні списку дуг із заголовками from, to і rate, ні квадратної матриці (рядків: {rows}, стовпців: {columns})</translation>
    </message>
    <message>
      <source>there is no component “{name}”</source>
      <translation>компонента «{name}» немає</translation>
    </message>
    <message>
      <source>there is no element “{name}”</source>
      <translation>елемента «{name}» немає</translation>
    </message>
    <message>
      <source>there is no format {version}</source>
      <translation>формату {version} не існує</translation>
    </message>
    <message>
      <source>there is no parameter “{name}”: the model has none</source>
      <translation>параметра «{name}» немає: модель узагалі не має параметрів</translation>
    </message>
    <message>
      <source>there is no parameter “{name}”; there are: {known}</source>
      <translation>параметра «{name}» немає; є такі: {known}</translation>
    </message>
    <message>
      <source>there is no phase “{name}”; there are {known}</source>
      <translation>етапу «{name}» немає; є: {known}</translation>
    </message>
    <message>
      <source>there is no state {number}: the states are numbered {first} to {last}</source>
      <translation>стану {number} немає: стани пронумеровано від {first} до {last}</translation>
    </message>
    <message>
      <source>there is no state “{id}”</source>
      <translation>стану «{id}» немає</translation>
    </message>
    <message>
      <source>there is no state “{name}”, and the file has no labels</source>
      <translation>стану «{name}» немає, а ярликів у файлі немає взагалі</translation>
    </message>
    <message>
      <source>there may be at most {count}</source>
      <translation>допускається щонайбільше {count}</translation>
    </message>
    <message>
      <source>these headings are not known: use from, to and rate</source>
      <translation>ці заголовки не розпізнано: скористайтеся from, to і rate</translation>
    </message>
    <message>
      <source>they can be with a crew for each, if units may fail while the system is down</source>
      <translation>це можливо, якщо кожен елемент має свою бригаду й елементи можуть відмовляти, поки система непрацездатна</translation>
    </message>
    <message>
      <source>this OpenDocument file is not a spreadsheet: save it as .docx</source>
      <translation>цей файл OpenDocument — не електронна таблиця: збережіть його як .docx</translation>
    </message>
    <message>
      <source>this bracket is never closed</source>
      <translation>цю дужку не закрито</translation>
    </message>
    <message>
      <source>this cannot be found for a model with phases or with several inspections</source>
      <translation>це не можна знайти для моделі з етапами або кількома видами контролю</translation>
    </message>
    <message>
      <source>this chain is too large and too stiff to follow its curve to the end</source>
      <translation>ланцюг завеликий і надто жорсткий, щоб простежити криву до кінця</translation>
    </message>
    <message>
      <source>this chain is too large for a model file, whose limit is {size} MB: use .drn or .tra</source>
      <translation>ланцюг завеликий для файлу моделі (межа — {size} МБ): скористайтеся .drn або .tra</translation>
    </message>
    <message>
      <source>this document carries no model: it is not a report by Sojourn, or the model was left out</source>
      <translation>у цьому документі немає моделі: це не звіт Sojourn, або модель до нього не вклали</translation>
    </message>
    <message>
      <source>this document is damaged, cut short or protected by a password</source>
      <translation>цей документ пошкоджено, обрізано або захищено паролем</translation>
    </message>
    <message>
      <source>this edge has no rate: give it the attribute “{name}”</source>
      <translation>це ребро не має інтенсивності: задайте йому атрибут «{name}»</translation>
    </message>
    <message>
      <source>this exercise does not offer generating</source>
      <translation>у цій вправі граф не можна побудувати автоматично</translation>
    </message>
    <message>
      <source>this exercise gives no hints</source>
      <translation>у цій вправі немає підказок</translation>
    </message>
    <message>
      <source>this format takes at most {count} arcs: use .drn, .tra or .csv</source>
      <translation>кількість дуг у цьому форматі не може перевищувати {count}: скористайтеся .drn, .tra або .csv</translation>
    </message>
    <message>
      <source>this gzipped file is damaged or cut short</source>
      <translation>цей стиснений файл (gzip) пошкоджено або обрізано</translation>
    </message>
    <message>
      <source>this is a JANI model, which is not read. Let Storm build the chain, with “storm --jani MODEL --exportbuild NAME.drn”, and open NAME.drn</source>
      <translation>це модель JANI, вона не читається. Побудуйте ланцюг у Storm командою «storm --jani MODEL --exportbuild NAME.drn» і відкрийте NAME.drn</translation>
    </message>
    <message>
      <source>this is a Word 97–2003 document: save it as .docx</source>
      <translation>це документ Word 97–2003: збережіть його як .docx</translation>
    </message>
    <message>
      <source>this is a binary file of MATLAB, which is not read: save the matrix with writematrix(Q, 'Q.csv') and open that</source>
      <translation>це двійковий файл MATLAB, він не читається: збережіть матрицю командою writematrix(Q, 'Q.csv') і відкрийте цей файл</translation>
    </message>
    <message>
      <source>this is a binary file of R, which is not read: save the matrix with write.csv and open that</source>
      <translation>це двійковий файл R, він не читається: збережіть матрицю командою write.csv і відкрийте цей файл</translation>
    </message>
    <message>
      <source>this is a binary file of arrays, which is not read: save the matrix with numpy.savetxt('Q.csv', Q, delimiter=',') and open that</source>
      <translation>це двійковий файл масивів, він не читається: збережіть матрицю командою numpy.savetxt('Q.csv', Q, delimiter=',') і відкрийте цей файл</translation>
    </message>
    <message>
      <source>this is a course's table of variants: open it with Course → Take a variant</source>
      <translation>це таблиця варіантів курсу: відкрийте її через «Курс → Взяти варіант»</translation>
    </message>
    <message>
      <source>this is a document in Rich Text Format: save it as .docx</source>
      <translation>це документ у форматі RTF: збережіть його як .docx</translation>
    </message>
    <message>
      <source>this is a document, which is not read: copy the matrix or the table from it, and paste that or save it as .txt</source>
      <translation>це документ, він не читається: скопіюйте з нього матрицю або таблицю і вставте її чи збережіть у .txt</translation>
    </message>
    <message>
      <source>this is a notebook, which is not read: copy the matrix from it as plain text, and paste that</source>
      <translation>це блокнот, він не читається: скопіюйте з нього матрицю як простий текст і вставте її</translation>
    </message>
    <message>
      <source>this is a picture, and a model cannot be read from it: open the file that it was made from, or draw the diagram</source>
      <translation>це рисунок, модель із нього прочитати не можна: відкрийте файл, з якого його зроблено, або намалюйте граф</translation>
    </message>
    <message>
      <source>this is an archive: unpack it and open the model or the table in it</source>
      <translation>це архів: розпакуйте його й відкрийте модель або таблицю з нього</translation>
    </message>
    <message>
      <source>this is an old or protected Excel file: save it as .xlsx or .csv</source>
      <translation>це застарілий або захищений файл Excel: збережіть його як .xlsx чи .csv</translation>
    </message>
    <message>
      <source>this is another kind of model ({kind}), not a continuous-time chain (CTMC)</source>
      <translation>це модель іншого виду ({kind}), а не ланцюг із неперервним часом (CTMC)</translation>
    </message>
    <message>
      <source>this is not a Sojourn model: if it holds another form, name it for that, such as {suffix}</source>
      <translation>це не модель Sojourn: якщо у файлі інший формат, дайте йому потрібне розширення, наприклад {suffix}</translation>
    </message>
    <message>
      <source>this is not a text file</source>
      <translation>це не текстовий файл</translation>
    </message>
    <message>
      <source>this is not an .xlsx, .ods or .docx file, or it is damaged</source>
      <translation>це не файл .xlsx, .ods чи .docx, або його пошкоджено</translation>
    </message>
    <message>
      <source>this is not an ordinary file</source>
      <translation>це не звичайний файл</translation>
    </message>
    <message>
      <source>this is not valid DOT, at “{text}”</source>
      <translation>помилка в записі DOT, біля «{text}»</translation>
    </message>
    <message>
      <source>this is not valid GraphML ({reason})</source>
      <translation>помилка в записі GraphML ({reason})</translation>
    </message>
    <message>
      <source>this is the PRISM language, which is not read. Let PRISM build the chain, with “prism MODEL -exportmodel NAME.all”, and open NAME.tra</source>
      <translation>це мова PRISM, вона не читається. Побудуйте ланцюг у PRISM командою «prism MODEL -exportmodel NAME.all» і відкрийте NAME.tra</translation>
    </message>
    <message>
      <source>this is the binary UMB format, which is not read: export the chain from PRISM as .tra, or from Storm as .drn</source>
      <translation>це двійковий формат UMB, він не читається: експортуйте ланцюг із PRISM у .tra або зі Storm у .drn</translation>
    </message>
    <message>
      <source>this is {kind}, whatever its name: open it in a spreadsheet and save it as .xlsx or .csv</source>
      <translation>це {kind}, попри назву файлу: відкрийте його в електронній таблиці та збережіть як .xlsx або .csv</translation>
    </message>
    <message>
      <source>this law is written {form}, with a space after a comma that parts two values</source>
      <translation>цей закон записується як {form}, з пробілом після коми, що розділяє значення</translation>
    </message>
    <message>
      <source>this model</source>
      <translation>ця модель</translation>
    </message>
    <message>
      <source>this model lists no states to mark</source>
      <translation>ця модель не має списку станів, які можна позначити</translation>
    </message>
    <message>
      <source>this promise is too much work: the period holds too many changes of state; try a shorter one</source>
      <translation>розрахунок гарантії надто трудомісткий: за період забагато змін стану; візьміть коротший період</translation>
    </message>
    <message>
      <source>this study needs every state, but {reason}; it can be made of one part, as a model of its own</source>
      <translation>цьому дослідженню потрібні всі стани, але {reason}; його можна виконати для однієї частини, відкривши її як окрему модель</translation>
    </message>
    <message>
      <source>this time is too close to 0 for a density that is infinite there</source>
      <translation>цей момент надто близький до 0, де щільність нескінченна</translation>
    </message>
    <message>
      <source>this zip is damaged or cut short</source>
      <translation>цей архів пошкоджено або обрізано</translation>
    </message>
    <message>
      <source>tick the open documents to compare, or add a case</source>
      <translation>позначте відкриті документи для порівняння або додайте випадок</translation>
    </message>
    <message>
      <source>time</source>
      <translation>час</translation>
    </message>
    <message>
      <source>to</source>
      <translation>кінець діапазону</translation>
    </message>
    <message>
      <source>to state</source>
      <translation>у стан</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true або false</translation>
    </message>
    <message>
      <source>truncated normal</source>
      <translation>зріз. нормальний</translation>
    </message>
    <message>
      <source>two arcs leave it at the same fixed time, and nothing says which of them fires</source>
      <translation>дві дуги виходять із нього через той самий фіксований час, і невідомо, яка з них спрацює</translation>
    </message>
    <message>
      <source>two columns have the heading “{name}”</source>
      <translation>два стовпці мають той самий заголовок «{name}»</translation>
    </message>
    <message>
      <source>two edges between the same nodes have the same id</source>
      <translation>два ребра між тими самими вершинами мають однаковий id</translation>
    </message>
    <message>
      <source>two states have the id “{id}”</source>
      <translation>два стани мають той самий ідентифікатор «{id}»</translation>
    </message>
    <message>
      <source>type it here</source>
      <translation>введіть тут</translation>
    </message>
    <message>
      <source>type one, or choose a file</source>
      <translation>введіть або виберіть файл</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>введено</translation>
    </message>
    <message>
      <source>typed; cold standby</source>
      <translation>введено; резерв ненавантажений</translation>
    </message>
    <message>
      <source>unavailability</source>
      <translation>неготовність</translation>
    </message>
    <message>
      <source>uniformisation</source>
      <translation>уніформізація</translation>
    </message>
    <message>
      <source>units may fail faster than they are repaired</source>
      <translation>елементи можуть відмовляти швидше, ніж їх відновлюють</translation>
    </message>
    <message>
      <source>units of the column before</source>
      <translation>одиниці стовпця ліворуч</translation>
    </message>
    <message>
      <source>units of the rates</source>
      <translation>одиниці інтенсивностей</translation>
    </message>
    <message>
      <source>unpacked, the file is too large: the limit is {size} MB</source>
      <translation>у розпакованому вигляді файл завеликий: межа — {size} МБ</translation>
    </message>
    <message>
      <source>unpacked, the zips are too large: the limit is {size} MB</source>
      <translation>після розпакування архіви завеликі: межа — {size} МБ</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>не прочитано</translation>
    </message>
    <message>
      <source>up to {count}</source>
      <translation>до {count}</translation>
    </message>
    <message>
      <source>values below {floor} are not resolved</source>
      <translation>значення, нижчі за {floor}, не розрізняються</translation>
    </message>
    <message>
      <source>variant {key}</source>
      <translation>варіант {key}</translation>
    </message>
    <message>
      <source>variant {key} gives {names}, which the model does not use</source>
      <translation>варіант {key} задає {names}, але в моделі цього немає</translation>
    </message>
    <message>
      <source>variant {key} gives {names}, which the model does not use: is a warm standby left cold?</source>
      <translation>варіант {key} задає {names}, але в моделі цього немає: можливо, резерв має бути полегшеним</translation>
    </message>
    <message>
      <source>variant {key} is given twice: {first} and {second}</source>
      <translation>варіант {key} задано двічі: {first} і {second}</translation>
    </message>
    <message>
      <source>warm standby</source>
      <translation>полегшений резерв</translation>
    </message>
    <message>
      <source>week</source>
      <translation>тиждень</translation>
    </message>
    <message>
      <source>when {other} fires, the time {law} of {arc} starts anew in state {state}: what had passed of it is lost</source>
      <translation>коли спрацьовує {other}, час {law} ({arc}) у стані {state} відлічується заново: його минула частина втрачається</translation>
    </message>
    <message>
      <source>with a load law, a limit is at most {count}, or none</source>
      <translation>якщо задано закон навантаження, межа або не перевищує {count}, або її немає</translation>
    </message>
    <message>
      <source>with its shared gates written out, “{name}” has more than {count} events</source>
      <translation>якщо розкрити спільні вентилі, у «{name}» понад {count} подій</translation>
    </message>
    <message>
      <source>with laws, a falling probability cannot be followed to so low a level</source>
      <translation>із законами спадну ймовірність не можна простежити до такого низького рівня</translation>
    </message>
    <message>
      <source>with laws, measures at a time are found for at most {count} states</source>
      <translation>із законами показники в момент часу обчислюються, якщо станів не більше ніж {count}</translation>
    </message>
    <message>
      <source>with no column for its coverage it is a full test</source>
      <translation>без стовпця з її охопленням це повна перевірка</translation>
    </message>
    <message>
      <source>with no limit on restorations there is no last state</source>
      <translation>без межі відновлень немає останнього стану</translation>
    </message>
    <message>
      <source>with no test period every failure is known at once</source>
      <translation>без періоду перевірок кожна відмова відома одразу</translation>
    </message>
    <message>
      <source>with no test period, every failure of {names} counts as found at once, and not in PFH</source>
      <translation>без періоду перевірок кожна відмова {names} вважається знайденою одразу й не входить до PFH</translation>
    </message>
    <message>
      <source>with phases or several inspections, this study takes at most {count} states</source>
      <translation>за наявності етапів або кількох видів контролю станів у цьому дослідженні може бути щонайбільше {count}</translation>
    </message>
    <message>
      <source>with tests, an independent part may have at most {count} states</source>
      <translation>за перевірок кількість станів незалежної частини — не більше {count}</translation>
    </message>
    <message>
      <source>with these laws the curves have too much detail to be followed past t = {time}</source>
      <translation>за цих законів криві надто докладні, щоб простежити їх далі за t = {time}</translation>
    </message>
    <message>
      <source>with these laws the measures cannot be found at this time: the relative error would be {error}</source>
      <translation>за цих законів показники в цей момент знайти не можна: відносна похибка становила б {error}</translation>
    </message>
    <message>
      <source>with these laws there are too many moves to be followed past t = {time}</source>
      <translation>за цих законів переходів забагато, щоб простежити їх далі за t = {time}</translation>
    </message>
    <message>
      <source>with “{word}” it may not be the whole value of one unit</source>
      <translation>через «{word}» це може бути не повне значення для одного елемента</translation>
    </message>
    <message>
      <source>worked out from other parameters</source>
      <translation>обчислюється з інших параметрів</translation>
    </message>
    <message>
      <source>write each as a name, = and a value, such as λ = 2e-4; μ = 0</source>
      <translation>пишіть ім’я, = і значення, наприклад λ = 2e-4; μ = 0</translation>
    </message>
    <message>
      <source>write each as a state, a colon and a share, such as 1: 0.6; 3: 0.1</source>
      <translation>пишіть стан, двокрапку й частку, наприклад 1: 0,6; 3: 0,1</translation>
    </message>
    <message>
      <source>write yes or no: it is not clear whether this state is operable</source>
      <translation>напишіть «так» або «ні»: незрозуміло, чи цей стан працездатний</translation>
    </message>
    <message>
      <source>year</source>
      <translation>рік</translation>
    </message>
    <message>
      <source>zips may lie at most {count} deep</source>
      <translation>глибина вкладення архівів — не більше ніж {count}</translation>
    </message>
    <message>
      <source>{arc} has no rate</source>
      <translation>{arc}: не задано інтенсивності</translation>
    </message>
    <message>
      <source>{arc} has rate 0, so it never fires</source>
      <translation>{arc} має нульову інтенсивність і ніколи не спрацьовує</translation>
    </message>
    <message>
      <source>{arc} has {rate}, but {twin}, where {unit} changes in the same way, has {twin_rate}</source>
      <translation>{arc} має інтенсивність {rate}, а {twin}, де {unit} змінюється так само, — {twin_rate}</translation>
    </message>
    <message>
      <source>{arc} is a loop and changes no probability</source>
      <translation>{arc} — петля, на ймовірності вона не впливає</translation>
    </message>
    <message>
      <source>{arc} is drawn more than once with one rate, and the rates add</source>
      <translation>{arc} намальована не один раз з однією інтенсивністю, і інтенсивності додаються</translation>
    </message>
    <message>
      <source>{arc} is drawn with a failure rate and again with a repair rate, and no arc leads back</source>
      <translation>{arc} проведена і з інтенсивністю відмов, і з інтенсивністю відновлення, а зворотної дуги немає</translation>
    </message>
    <message>
      <source>{arc} never fires, as another arc always comes first</source>
      <translation>{arc} ніколи не спрацьовує: інша дуга завжди спрацьовує раніше</translation>
    </message>
    <message>
      <source>{arc}: it is {unit} that changes here, but {rate} is another unit's rate</source>
      <translation>{arc}: тут змінюється {unit}, а {rate} — інтенсивність іншого елемента</translation>
    </message>
    <message>
      <source>{arc}: {count} units {unit} can fail; the rate is {mixed} if one works, {rate} if all do</source>
      <translation>{arc}: відмовити може будь-який з елементів {unit} (їх {count}); інтенсивність дорівнює {mixed}, якщо працює один, і {rate}, якщо всі</translation>
    </message>
    <message>
      <source>{arc}: {count} units {unit} can fail; with no cold spare the rate is {rate}</source>
      <translation>{arc}: відмовити може будь-який з елементів {unit} (їх {count}); без ненавантаженого резерву інтенсивність дорівнює {rate}</translation>
    </message>
    <message>
      <source>{arc}: {unit} fails here, but {rate} is a repair rate</source>
      <translation>{arc}: тут {unit} відмовляє, а {rate} — інтенсивність відновлення</translation>
    </message>
    <message>
      <source>{arc}: {unit} is repaired here, but {rate} is a failure rate</source>
      <translation>{arc}: тут {unit} відновлюється, а {rate} — інтенсивність відмов</translation>
    </message>
    <message>
      <source>{caption} (approximate)</source>
      <translation>{caption} (наближено)</translation>
    </message>
    <message>
      <source>{caption} (rows shown: {shown} of {count})</source>
      <translation>{caption} (показано рядків: {shown} з {count})</translation>
    </message>
    <message>
      <source>{column} (cells × {scale})</source>
      <translation>{column} (клітинки × {scale})</translation>
    </message>
    <message>
      <source>{command}: first select what it applies to.</source>
      <translation>{command}: спершу виділіть, до чого це застосувати.</translation>
    </message>
    <message>
      <source>{count} arcs are more than the limit of {limit}</source>
      <translation>забагато дуг: {count}; межа — {limit}</translation>
    </message>
    <message>
      <source>{count} entries do not fill a square matrix of this size</source>
      <translation>елементи (їх {count}) не заповнюють квадратну матрицю такого розміру</translation>
    </message>
    <message>
      <source>{count} labels are too many for a chain of this size</source>
      <translation>забагато ярликів для ланцюга такого розміру: {count}</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>ще {count}</translation>
    </message>
    <message>
      <source>{count} states are more than the limit of {limit}</source>
      <translation>забагато станів: {count}; межа — {limit}</translation>
    </message>
    <message>
      <source>{curve}, lower bound</source>
      <translation>{curve}, нижня межа</translation>
    </message>
    <message>
      <source>{curve}, upper bound</source>
      <translation>{curve}, верхня межа</translation>
    </message>
    <message>
      <source>{file} is not a table, so it has no headings to replace</source>
      <translation>{file} — не таблиця, тому заголовків для заміни немає</translation>
    </message>
    <message>
      <source>{file} is read together with its .tra file: open that one</source>
      <translation>{file} читається разом зі своїм файлом .tra: відкрийте саме його</translation>
    </message>
    <message>
      <source>{file} would be read as the rewards of this model: remove it, or choose another name</source>
      <translation>{file} буде прочитано як доходи цієї моделі: видаліть його або виберіть іншу назву</translation>
    </message>
    <message>
      <source>{file}: a table is saved as .csv, .tsv or .xlsx</source>
      <translation>{file}: таблицю можна зберегти як .csv, .tsv або .xlsx</translation>
    </message>
    <message>
      <source>{first} (points in all: {count})</source>
      <translation>{first} (усього точок: {count})</translation>
    </message>
    <message>
      <source>{folder}: there are no .sojourn files to check</source>
      <translation>{folder}: немає файлів .sojourn для перевірки</translation>
    </message>
    <message>
      <source>{folder}: there are no .sojourn, PDF or DOCX files to mark</source>
      <translation>{folder}: немає файлів .sojourn, PDF або DOCX для оцінювання</translation>
    </message>
    <message>
      <source>{group} holds the same {block} {count} times, as “same_unit” makes it one unit: a second unit needs a name of its own</source>
      <translation>у {group} повторюється той самий {block} (разів: {count}), бо «same_unit» робить його одним елементом: другому елементу потрібне власне ім’я</translation>
    </message>
    <message>
      <source>{inspection} moves no state</source>
      <translation>{inspection} не переводить жодного стану</translation>
    </message>
    <message>
      <source>{methods}; relative error within {error}</source>
      <translation>{methods}; відн. похибка до {error}</translation>
    </message>
    <message>
      <source>{names} (like sets: {count})</source>
      <translation>{names} (однотипних перерізів: {count})</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} і ще {count}</translation>
    </message>
    <message>
      <source>{names} at t = {time}</source>
      <translation>{names} за t = {time}</translation>
    </message>
    <message>
      <source>{names}: not a root, but the imaginary part of the complex pair before it.</source>
      <translation>{names}: не корінь, а уявна частина попередньої комплексної пари.</translation>
    </message>
    <message>
      <source>{names}: not given ({cause}).</source>
      <translation>{names}: значення не наводиться ({cause}).</translation>
    </message>
    <message>
      <source>{names}: the bounds stay wide, up to ±{percent} % of the value.</source>
      <translation>{names}: межі залишаються широкими, до ±{percent} % від значення.</translation>
    </message>
    <message>
      <source>{names}: the chain is too large, and no bounds can be given, as {reason}.</source>
      <translation>{names}: ланцюг завеликий, а меж дати не можна, бо {reason}.</translation>
    </message>
    <message>
      <source>{names}: the digits may be wrong ({cause}).</source>
      <translation>{names}: цифри можуть бути хибними ({cause}).</translation>
    </message>
    <message>
      <source>{name} (each of {count})</source>
      <translation>{name} (кожен із {count})</translation>
    </message>
    <message>
      <source>{name} (uncovered)</source>
      <translation>{name} (непокрита відмова)</translation>
    </message>
    <message>
      <source>{name} = {value} gives {measure} = {target}</source>
      <translation>{name} = {value} дає {measure} = {target}</translation>
    </message>
    <message>
      <source>{name} changes some periods and not others, which leaves them no common multiple: sweep it over round values, or find the longest periods in proportion</source>
      <translation>{name} змінює одні періоди й не змінює інших, і вони не мають спільного кратного: переберіть круглі значення або знайдіть найбільші періоди в тій самій пропорції</translation>
    </message>
    <message>
      <source>{name} fails over {count} times in a test period: check the unit of its rate</source>
      <translation>{name} відмовляє понад {count} разів за період перевірок: перевірте одиницю інтенсивності</translation>
    </message>
    <message>
      <source>{name} first reaches {p} when t = {t} {unit}.</source>
      <translation>{name} уперше досягає {p} за t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}, just before its jump at t = {t} {unit}.</source>
      <translation>{name} не має максимуму: значення лише наближається до {p} перед стрибком при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}, just before the inspection at t = {t} {unit}.</source>
      <translation>{name} не має максимуму, а лише наближається до {p} перед самим контролем за t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}.</source>
      <translation>{name} не має максимуму, а лише наближається до {p}.</translation>
    </message>
    <message>
      <source>{name} has no value</source>
      <translation>не задано значення {name}</translation>
    </message>
    <message>
      <source>{name} has no value yet.</source>
      <translation>Значення {name} ще не задано.</translation>
    </message>
    <message>
      <source>{name} has no value; is “{typed}” meant to be {meant}?</source>
      <translation>{name} не має значення; можливо, «{typed}» — це {meant}?</translation>
    </message>
    <message>
      <source>{name} in symbols</source>
      <translation>{name} у загальному вигляді</translation>
    </message>
    <message>
      <source>{name} is a parameter of this model, not a unit.</source>
      <translation>{name} — параметр цієї моделі, а не одиниця.</translation>
    </message>
    <message>
      <source>{name} is a probability: vary it within 0…1</source>
      <translation>{name} — імовірність: змінюйте її в межах 0…1</translation>
    </message>
    <message>
      <source>{name} is a rate, and must not be negative</source>
      <translation>{name} — інтенсивність і не може бути від’ємною</translation>
    </message>
    <message>
      <source>{name} is a state diagram, so as a spare it is hot: it moves by its arcs while it waits</source>
      <translation>{name} — граф станів, тому його резерв навантажений: він переходить своїми дугами й під час очікування</translation>
    </message>
    <message>
      <source>{name} is a state diagram, which moves by its arcs while it waits too.</source>
      <translation>{name} — граф станів: він переходить своїми дугами й у резерві.</translation>
    </message>
    <message>
      <source>{name} is a state diagram: its rates are on its arcs</source>
      <translation>{name} — граф станів: його інтенсивності стоять на дугах</translation>
    </message>
    <message>
      <source>{name} is a time and stands for a rate: write 1/{name}</source>
      <translation>{name} — час, а стоїть на місці інтенсивності: напишіть 1/{name}</translation>
    </message>
    <message>
      <source>{name} is a unit in one model and a parameter in the other: rename the parameter</source>
      <translation>{name} в одній моделі одиниця, а в іншій параметр: перейменуйте параметр</translation>
    </message>
    <message>
      <source>{name} is empty, but variant {key} gives {given}</source>
      <translation>{name} не має значення, а у варіанті {key} — {given}</translation>
    </message>
    <message>
      <source>{name} is given a value in line {line} too, and code is not run: keep one value</source>
      <translation>{name} отримує значення і в рядку {line}, а код не виконується: залиште одне значення</translation>
    </message>
    <message>
      <source>{name} is given as {typed}; expected {expected}</source>
      <translation>{name}: указано {typed}; очікується {expected}</translation>
    </message>
    <message>
      <source>{name} is given as {typed}; expected {expected}, and the diagram as drawn gives {own}</source>
      <translation>{name}: указано {typed}; очікується {expected}, а намальований граф дає {own}</translation>
    </message>
    <message>
      <source>{name} is left without a value: line {line}, “{text}”, is not run.</source>
      <translation>{name} залишається без значення: рядок {line}, «{text}», не виконується.</translation>
    </message>
    <message>
      <source>{name} is needed, and its cell in column {letters} is empty</source>
      <translation>потрібне значення {name}, а його клітинка у стовпці {letters} порожня</translation>
    </message>
    <message>
      <source>{name} is not given; expected {expected}</source>
      <translation>{name}: не вказано; очікується {expected}</translation>
    </message>
    <message>
      <source>{name} is now its diagram alone, and loses: {values}.</source>
      <translation>{name} тепер задано лише графом, і він втрачає: {values}.</translation>
    </message>
    <message>
      <source>{name} is one unit, so its copies are components with its values: {names}.</source>
      <translation>{name} — один елемент, тому його копії стали компонентами з тими самими значеннями: {names}.</translation>
    </message>
    <message>
      <source>{name} is one unit: it can be given at most {count} copies at a time</source>
      <translation>{name} — один елемент: за один раз можна додати не більше {count} копій</translation>
    </message>
    <message>
      <source>{name} is set twice</source>
      <translation>{name} задано двічі</translation>
    </message>
    <message>
      <source>{name} is taken as a rate: for a mean time write 1/{name}, or give it a unit</source>
      <translation>{name} вважається інтенсивністю: для середнього часу напишіть 1/{name} або вкажіть одиницю</translation>
    </message>
    <message>
      <source>{name} is written in several places, and is read as {count} separate units: set its “same_unit” to true if they are one unit, or to false if they are not</source>
      <translation>{name} записано в кількох місцях і прочитано як окремі елементи (їх {count}): задайте йому «same_unit» true, якщо це один елемент, або false, якщо ні</translation>
    </message>
    <message>
      <source>{name} is {value}, but variant {key} gives {given}</source>
      <translation>{name} = {value}, а у варіанті {key} — {given}</translation>
    </message>
    <message>
      <source>{name} jumps past {p} at t = {t} {unit}.</source>
      <translation>{name} стрибком проходить {p} при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} jumps past {p} at the inspection at t = {t} {unit}.</source>
      <translation>{name} стрибком проходить рівень {p} під час контролю за t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} never equals {p}.</source>
      <translation>{name} ніколи не набуває значення {p}.</translation>
    </message>
    <message>
      <source>{name} peaks at {p} when t = {t} {unit}.</source>
      <translation>{name} досягає максимуму {p} за t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} stands here {count} times, but the model has only {units} of it</source>
      <translation>кількість згадок {name} тут — {count}, а в моделі таких елементів лише {units}</translation>
    </message>
    <message>
      <source>{name} stands in more than one place. Which is meant? Until you say, they are separate units.</source>
      <translation>{name} стоїть у кількох місцях. Що мається на увазі? Доки не вказано, це різні елементи.</translation>
    </message>
    <message>
      <source>{name} — Sojourn</source>
      <translation>{name} — Sojourn</translation>
    </message>
    <message>
      <source>{needed} needed, {working} at work</source>
      <translation>потрібно {needed}, у роботі {working}</translation>
    </message>
    <message>
      <source>{needed} out of {size}</source>
      <translation>{needed} з {size}</translation>
    </message>
    <message>
      <source>{number} a year</source>
      <translation>{number} на рік</translation>
    </message>
    <message>
      <source>{number} days</source>
      <translation>{number} доб.</translation>
    </message>
    <message>
      <source>{number} h</source>
      <translation>{number} год</translation>
    </message>
    <message>
      <source>{number} min</source>
      <translation>{number} хв</translation>
    </message>
    <message>
      <source>{number} s</source>
      <translation>{number} с</translation>
    </message>
    <message>
      <source>{number} years</source>
      <translation>{number} р.</translation>
    </message>
    <message>
      <source>{number}: period {t}</source>
      <translation>{number}: період {t}</translation>
    </message>
    <message>
      <source>{number}: test of {names}, {t}</source>
      <translation>{number}: перевірка {names}, {t}</translation>
    </message>
    <message>
      <source>{path} exists and differs from the example; choose another folder</source>
      <translation>{path} уже існує й відрізняється від прикладу; виберіть іншу папку</translation>
    </message>
    <message>
      <source>{pa} follows the phases, and its long-run average is {a}.</source>
      <translation>{pa} змінюється за етапами, а її середнє за тривалий час дорівнює {a}.</translation>
    </message>
    <message>
      <source>{percent}% life of the groups and the product</source>
      <translation>{percent}-відсотковий ресурс груп і виробу</translation>
    </message>
    <message>
      <source>{phase} counts as operable what the model marks as failed: {states}. Add that to its failed states, unless it is meant</source>
      <translation>{phase}: працездатним вважається те, що в моделі позначено як відмову: {states}. Якщо це не задумано, доповніть список станів відмови</translation>
    </message>
    <message>
      <source>{phase} lists no failed state, so the system cannot fail in it</source>
      <translation>{phase}: не вказано жодного стану відмови, тому система тут не може відмовити</translation>
    </message>
    <message>
      <source>{phase} uses {name}: first take it out of that phase's structure</source>
      <translation>{phase} використовує {name}: спочатку приберіть його зі структури цього етапу</translation>
    </message>
    <message>
      <source>{phase}: its standby says only when the system is down; which units wait follows the model's own structure</source>
      <translation>{phase}: його резерв заміщенням визначає лише, коли система непрацездатна; які елементи чекають, задає структура самої моделі</translation>
    </message>
    <message>
      <source>{place}: the scheme's number is missing</source>
      <translation>{place}: бракує номера схеми</translation>
    </message>
    <message>
      <source>{place}: the variant's number is missing</source>
      <translation>{place}: бракує номера варіанта</translation>
    </message>
    <message>
      <source>{place}: the variants are counted anew, but no column gives their schemes: head one “Scheme”</source>
      <translation>{place}: нумерація варіантів починається знову, а стовпця зі схемами немає: дайте йому заголовок «Схема»</translation>
    </message>
    <message>
      <source>{place}: {number} has no unit, and is read as {read}; is it {meant}?</source>
      <translation>{place}: {number} не має одиниці й читається як {read}; можливо, {meant}?</translation>
    </message>
    <message>
      <source>{place}: “{text}” is not in the model. {fault}</source>
      <translation>{place}: «{text}» не внесено до моделі. {fault}</translation>
    </message>
    <message>
      <source>{rows} × {columns} cells do not fit here: there is room for {down} × {across}</source>
      <translation>клітинки {rows} × {columns} тут не вміщуються: є місце для {down} × {across}</translation>
    </message>
    <message>
      <source>{size} in parallel</source>
      <translation>{size} паралельно</translation>
    </message>
    <message>
      <source>{size} in series</source>
      <translation>{size} послідовно</translation>
    </message>
    <message>
      <source>{source} → {target} has no rate; expected {expected}</source>
      <translation>дуга {source} → {target} не має інтенсивності; має бути {expected}</translation>
    </message>
    <message>
      <source>{source} → {target} has rate {rate}; expected {expected}</source>
      <translation>дуга {source} → {target} має інтенсивність {rate}; має бути {expected}</translation>
    </message>
    <message>
      <source>{state} cannot be reached from the start</source>
      <translation>{state} недосяжний із початкового</translation>
    </message>
    <message>
      <source>{target} is met however long the periods</source>
      <translation>{target} забезпечується за будь-яких періодів</translation>
    </message>
    <message>
      <source>{text}: a rate of {value} per {unit}</source>
      <translation>{text}: інтенсивність {value} 1/{unit}</translation>
    </message>
    <message>
      <source>{text}: a time of {value} {unit}</source>
      <translation>{text}: час {value} {unit}</translation>
    </message>
    <message>
      <source>{time} in place of the rate</source>
      <translation>{time} замість інтенсивності</translation>
    </message>
    <message>
      <source>{unit} can fail in state {state}, but no arc shows it</source>
      <translation>стан {state}: може відмовити {unit}, але такої дуги немає</translation>
    </message>
    <message>
      <source>{unit} is repaired in other states, but no arc repairs it in state {state}</source>
      <translation>{unit} відновлюється в інших станах, а у стані {state} такої дуги немає</translation>
    </message>
    <message>
      <source>{value} is read as a time. For an availability, write {percent} %.</source>
      <translation>{value} прочитано як час. Для коефіцієнта готовності напишіть {percent} %.</translation>
    </message>
    <message>
      <source>{vote} is written {meant}</source>
      <translation>{vote} записується як {meant}</translation>
    </message>
    <message>
      <source>{word} is not a number that JSON allows</source>
      <translation>{word} — неприпустиме в JSON число</translation>
    </message>
    <message>
      <source>ΣPᵢ(t) = 1 to within {value}.</source>
      <translation>ΣPᵢ(t) = 1 з точністю до {value}.</translation>
    </message>
    <message>
      <source>β: the share of the failure rate that fails all sound units of the component at once, such as 2 %. A unit fails by itself at (1 − β)λ.</source>
      <translation>β: частка інтенсивності відмов, за якої одразу відмовляють усі справні елементи компонента, наприклад 2 %. Сам по собі елемент відмовляє з інтенсивністю (1 − β)λ.</translation>
    </message>
    <message>
      <source>β_D: the common cause share of the failures that are known at once. The hidden ones have β.</source>
      <translation>β_D: частка спільної причини у відмовах, які виявляються одразу. У прихованих вона дорівнює β.</translation>
    </message>
    <message>
      <source>δ: the rate at which an uncovered failure becomes a plain one, with no crew. A time, such as 10 min, is its mean.</source>
      <translation>δ: інтенсивність, з якою непокрита відмова стає звичайною, без бригади. Час, наприклад 10 хв, вважається середнім.</translation>
    </message>
    <message>
      <source>λ, μ, a subscript and a tilde</source>
      <translation>λ, μ, індекс і тильда</translation>
    </message>
    <message>
      <source>λ: the rate at which one unit fails at work.</source>
      <translation>λ: інтенсивність відмов одного елемента під час роботи.</translation>
    </message>
    <message>
      <source>λDU is missing</source>
      <translation>немає λDU</translation>
    </message>
    <message>
      <source>λ̃: the rate at which a spare fails while it waits.</source>
      <translation>λ̃: інтенсивність відмов елемента в резерві.</translation>
    </message>
    <message>
      <source>μ: the rate at which one crew repairs one unit.</source>
      <translation>μ: інтенсивність відновлення одного елемента однією бригадою.</translation>
    </message>
    <message>
      <source>π is a state's share of the moves, and its probability is that share weighted by its mean holding time. With several closed classes, each is weighted by the probability of ending in it.</source>
      <translation>π — частка стану серед переходів, а його ймовірність — ця частка, зважена середнім часом перебування. Якщо замкнених класів кілька, кожен зважується ймовірністю потрапити в нього.</translation>
    </message>
    <message>
      <source>“crews” has no effect on {names}: a unit that is a diagram moves by its own arcs</source>
      <translation>«crews» не впливає на {names}: елемент, заданий графом, переходить своїми дугами</translation>
    </message>
    <message>
      <source>“repeat_phases” has no effect, as there are no phases</source>
      <translation>«repeat_phases» ні на що не впливає, бо етапів немає</translation>
    </message>
    <message>
      <source>“{back}” gives the way back, so this row has two readings: give each arc its own row</source>
      <translation>«{back}» задає зворотний перехід, тому цей рядок можна зрозуміти двояко: відведіть кожній дузі свій рядок</translation>
    </message>
    <message>
      <source>“{back}” is empty, so there is no way back ({place}).</source>
      <translation>«{back}» не заповнено, тому зворотного переходу немає ({place}).</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are read as different states.</source>
      <translation>«{first}» і «{second}» прочитано як різні стани.</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are read as one parameter: rename one</source>
      <translation>«{first}» і «{second}» читаються як один параметр: перейменуйте один із них</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” may be one state: spell them alike, or list both as states</source>
      <translation>«{first}» і «{second}» можуть бути одним станом: напишіть їх однаково або зазначте обидва у списку станів</translation>
    </message>
    <message>
      <source>“{heading}” is still read as “{text}”.</source>
      <translation>«{heading}» і далі читається як «{text}».</translation>
    </message>
    <message>
      <source>“{heading}”: {cause}. Choose how it is read</source>
      <translation>«{heading}»: {cause}. Виберіть, як його читати</translation>
    </message>
    <message>
      <source>“{key}” is a measure at a time, and no time is given</source>
      <translation>«{key}» — показник у момент часу, а момент не задано</translation>
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation>бракує «{key}»</translation>
    </message>
    <message>
      <source>“{key}” is not a key of the life section, and is ignored.</source>
      <translation>Ключ «{key}» пропущено: він не належить до розділу «life».</translation>
    </message>
    <message>
      <source>“{key}” is not known: it is kept, and has no effect</source>
      <translation>ключ «{key}» невідомий: він зберігається, але ні на що не впливає</translation>
    </message>
    <message>
      <source>“{key}” is not known; is it “{meant}”?</source>
      <translation>невідомий ключ «{key}»; можливо, «{meant}»?</translation>
    </message>
    <message>
      <source>“{key}” is not one of the measures: {known}</source>
      <translation>«{key}» немає серед показників: {known}</translation>
    </message>
    <message>
      <source>“{key}” must be true or false, not “{text}”</source>
      <translation>«{key}» має бути true або false, а не «{text}»</translation>
    </message>
    <message>
      <source>“{key}” needs exactly one value</source>
      <translation>для «{key}» потрібне рівно одне значення</translation>
    </message>
    <message>
      <source>“{kind}” does not fit the {count} inputs of “{name}”</source>
      <translation>«{kind}» не відповідає кількості входів «{name}»: їх {count}</translation>
    </message>
    <message>
      <source>“{name}” changed on the disk and was loaded again.</source>
      <translation>Файл «{name}» змінився на диску, його завантажено знову.</translation>
    </message>
    <message>
      <source>“{name}” exists already. Replace it?</source>
      <translation>Файл «{name}» уже існує. Замінити його?</translation>
    </message>
    <message>
      <source>“{name}” has “{attribute}”, and only “lambda”, “dorm” and “repair” are read</source>
      <translation>для «{name}» задано «{attribute}», а читаються лише «lambda», «dorm» і «repair»</translation>
    </message>
    <message>
      <source>“{name}” is a gate “{kind}”, and only AND, OR, voting and spare gates are read</source>
      <translation>«{name}» — вентиль «{kind}», а читаються лише вентилі І, АБО, голосування та резерву</translation>
    </message>
    <message>
      <source>“{name}” is already defined in line {line}</source>
      <translation>ім’я «{name}» уже визначено в рядку {line}</translation>
    </message>
    <message>
      <source>“{name}” is neither a number nor one of the @parameters</source>
      <translation>«{name}» не є ні числом, ні назвою з @parameters</translation>
    </message>
    <message>
      <source>“{name}” is no longer on the disk. Save to keep it.</source>
      <translation>Файлу «{name}» більше немає на диску. Збережіть його, щоб не втратити.</translation>
    </message>
    <message>
      <source>“{name}” is not declared by “param”</source>
      <translation>ім’я «{name}» не оголошено через «param»</translation>
    </message>
    <message>
      <source>“{name}” is not defined</source>
      <translation>ім’я «{name}» не визначено</translation>
    </message>
    <message>
      <source>“{name}” is not one of: {known}</source>
      <translation>«{name}» не підходить; можливі: {known}</translation>
    </message>
    <message>
      <source>“{name}” was changed by another program.</source>
      <translation>Файл «{name}» змінила інша програма.</translation>
    </message>
    <message>
      <source>“{name}” was changed by another program. Write over it?</source>
      <translation>Файл «{name}» змінила інша програма. Перезаписати його?</translation>
    </message>
    <message>
      <source>“{old}” cannot be converted to “{new}”</source>
      <translation>«{old}» не можна перевести в «{new}»</translation>
    </message>
    <message>
      <source>“{text}” adds values of different kinds</source>
      <translation>у «{text}» додаються величини різної розмірності</translation>
    </message>
    <message>
      <source>“{text}” cannot be converted to “{unit}”</source>
      <translation>«{text}» не можна перевести в «{unit}»</translation>
    </message>
    <message>
      <source>“{text}” cannot be converted to “{unit}”: set the model's time unit, such as h or year</source>
      <translation>«{text}» не можна перевести в «{unit}»: задайте одиницю часу моделі, наприклад година або рік</translation>
    </message>
    <message>
      <source>“{text}” changes the matrix, and code is not run: print the finished matrix and give that</source>
      <translation>«{text}» змінює матрицю, а код не виконується: виведіть готову матрицю й використайте її</translation>
    </message>
    <message>
      <source>“{text}” has a unit, and its heading a scale: keep one of them</source>
      <translation>«{text}» має одиницю, а заголовок — множник: залиште щось одне</translation>
    </message>
    <message>
      <source>“{text}” has no unit: it counts in “{unit}”.</source>
      <translation>«{text}» не має одиниці: прийнято «{unit}».</translation>
    </message>
    <message>
      <source>“{text}” has two readings: a rate, or a mean time</source>
      <translation>«{text}» читається двояко: інтенсивність або середній час</translation>
    </message>
    <message>
      <source>“{text}” has two readings: the cells may be multiplied or divided by {factor}</source>
      <translation>«{text}» можна зрозуміти двояко: значення клітинок треба чи то помножити, чи то поділити на {factor}</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write h or year</source>
      <translation>«{text}» можна зрозуміти двояко: напишіть h (години) або year (роки)</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write {first} or {second}</source>
      <translation>«{text}» можна зрозуміти двояко: напишіть {first} або {second}</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write “{name}, 1/{unit}” for rates, or “1/{name}, {unit}” for mean times</source>
      <translation>«{text}» можна зрозуміти двояко: напишіть «{name}, 1/{unit}» для інтенсивностей або «1/{name}, {unit}» для середнього часу</translation>
    </message>
    <message>
      <source>“{text}” holds costs, but rates or mean times are expected</source>
      <translation>«{text}» містить вартості, а потрібні інтенсивності або середні часи</translation>
    </message>
    <message>
      <source>“{text}” holds probabilities, but rates or mean times are expected</source>
      <translation>«{text}» містить імовірності, а потрібні інтенсивності або середні часи</translation>
    </message>
    <message>
      <source>“{text}” is a date: format the cell as text and type the number again</source>
      <translation>«{text}» — це дата: установіть для клітинки текстовий формат і введіть число ще раз</translation>
    </message>
    <message>
      <source>“{text}” is a formula that was saved without its value</source>
      <translation>«{text}» — формула, яку збережено без значення</translation>
    </message>
    <message>
      <source>“{text}” is a law, and only a constant rate or a number will do here</source>
      <translation>«{text}» — це закон, а тут підходить лише стала інтенсивність або число</translation>
    </message>
    <message>
      <source>“{text}” is a range: give one value, such as its mean</source>
      <translation>«{text}» — діапазон: вкажіть одне значення, наприклад середнє</translation>
    </message>
    <message>
      <source>“{text}” is a rate with no period: write {text}/year, or {text}/h</source>
      <translation>«{text}» — інтенсивність без періоду: напишіть {text}/рік або {text}/година</translation>
    </message>
    <message>
      <source>“{text}” is a share, and a time is needed: give the time itself</source>
      <translation>«{text}» — це частка, а потрібен час: задайте сам час</translation>
    </message>
    <message>
      <source>“{text}” is a share, but a rate or a time is expected</source>
      <translation>«{text}» — частка, а потрібна інтенсивність або час</translation>
    </message>
    <message>
      <source>“{text}” is a time, but a rate is expected: give its inverse</source>
      <translation>«{text}» — це час, а потрібна інтенсивність: вкажіть обернену величину</translation>
    </message>
    <message>
      <source>“{text}” is a time, but a rate is expected: if it is a mean time, head it “mean time”</source>
      <translation>«{text}» — це час, а потрібна інтенсивність: якщо це середній час, назвіть стовпець «середній час»</translation>
    </message>
    <message>
      <source>“{text}” is more than arithmetic, and code is not run</source>
      <translation>«{text}» — не просто арифметика, а код не виконується</translation>
    </message>
    <message>
      <source>“{text}” is negative</source>
      <translation>число «{text}» від’ємне</translation>
    </message>
    <message>
      <source>“{text}” is no rate, as {name} is a time: write {name} = 1/({value}), or divide by it</source>
      <translation>«{text}» — не інтенсивність, бо {name} — час: напишіть {name} = 1/({value}) або поділіть на нього</translation>
    </message>
    <message>
      <source>“{text}” is not a known unit</source>
      <translation>«{text}» — невідома одиниця</translation>
    </message>
    <message>
      <source>“{text}” is not a line of a reward file</source>
      <translation>«{text}» не є рядком файлу доходів</translation>
    </message>
    <message>
      <source>“{text}” is not a name</source>
      <translation>«{text}» не є назвою</translation>
    </message>
    <message>
      <source>“{text}” is not a number</source>
      <translation>«{text}» не є числом</translation>
    </message>
    <message>
      <source>“{text}” is not a number from 0 to 1</source>
      <translation>«{text}» — не число від 0 до 1</translation>
    </message>
    <message>
      <source>“{text}” is not a quantity: a whole number up to {most} is expected</source>
      <translation>«{text}» — не кількість: потрібне ціле число до {most}</translation>
    </message>
    <message>
      <source>“{text}” is not a target such as 99.99 %, unavailability 1e-4, downtime 30 min or MTTF 10 y</source>
      <translation>«{text}» — не вимога на зразок 99,99 %, неготовність 1e-4, простій 30 хв або MTTF 10 років</translation>
    </message>
    <message>
      <source>“{text}” is not a time</source>
      <translation>«{text}» — не час</translation>
    </message>
    <message>
      <source>“{text}” is not known here</source>
      <translation>«{text}» тут не розпізнається</translation>
    </message>
    <message>
      <source>“{text}” is not one of SIL 1 to SIL 4</source>
      <translation>«{text}» — не рівень від SIL 1 до SIL 4</translation>
    </message>
    <message>
      <source>“{text}” is not one of: {choices}</source>
      <translation>«{text}» не підходить; можливі: {choices}</translation>
    </message>
    <message>
      <source>“{text}” is not series, parallel, vote, standby or bridge</source>
      <translation>«{text}» — це не series, parallel, vote, standby чи bridge</translation>
    </message>
    <message>
      <source>“{text}” is not understood: a matrix may only be multiplied, divided or transposed</source>
      <translation>не вдалося зрозуміти «{text}»: матрицю можна лише множити, ділити й транспонувати</translation>
    </message>
    <message>
      <source>“{text}” is out of place</source>
      <translation>«{text}» тут не на місці</translation>
    </message>
    <message>
      <source>“{text}” is read as a number with a unit. If it has a parameter, list that parameter.</source>
      <translation>«{text}» прочитано як число з одиницею. Якщо тут параметр, внесіть його до списку параметрів.</translation>
    </message>
    <message>
      <source>“{text}” is read as a rate; a mean time is headed 1/{name}.</source>
      <translation>«{text}» прочитано як інтенсивність; середній час позначте 1/{name}.</translation>
    </message>
    <message>
      <source>“{text}” is read as a title or a note, and changes no value.</source>
      <translation>«{text}» прочитано як заголовок або примітку, і це не змінює значень.</translation>
    </message>
    <message>
      <source>“{text}” is read as mean times: the rates are their inverses.</source>
      <translation>«{text}» прочитано як середні часи: інтенсивності обернені до них.</translation>
    </message>
    <message>
      <source>“{text}” is read as rates per {unit}.</source>
      <translation>«{text}» прочитано як інтенсивності в 1/{unit}.</translation>
    </message>
    <message>
      <source>“{text}” may give its unit or scale</source>
      <translation>«{text}» може задавати його одиницю або масштаб</translation>
    </message>
    <message>
      <source>“{text}” should be a number with no unit</source>
      <translation>«{text}» має бути безрозмірним числом</translation>
    </message>
    <message>
      <source>“{text}” stands alone: put the value in quotation marks</source>
      <translation>«{text}» стоїть окремо: візьміть значення в лапки</translation>
    </message>
    <message>
      <source>“{text}” stands for entries that are left out: give them all</source>
      <translation>«{text}» замінює пропущені елементи: наведіть їх усі</translation>
    </message>
    <message>
      <source>“{text}” stands outside the matrix</source>
      <translation>«{text}» стоїть поза матрицею</translation>
    </message>
    <message>
      <source>“{text}” stands under no heading; if it is part of a number, use a decimal point</source>
      <translation>над «{text}» немає заголовка; якщо це частина числа, уживайте десяткову крапку</translation>
    </message>
    <message>
      <source>“{unit}” is not a known unit of time, so the table's values are not converted.</source>
      <translation>«{unit}» — невідома одиниця часу, тому значення таблиці не перераховуються.</translation>
    </message>
    <message>
      <source>“{word}” in the heading “{text}” is not understood, and it could change the values</source>
      <translation>«{word}» у заголовку «{text}» не розпізнано, і це може змінити значення</translation>
    </message>
    <message>
      <source>“{word}” takes one name, and then a semicolon</source>
      <translation>після «{word}» потрібне одне ім’я, а потім крапка з комою</translation>
    </message>
    <message>
      <source>✓ The diagram is equivalent to the reference.</source>
      <translation>✓ Граф еквівалентний еталону.</translation>
    </message>
    <message>
      <source>✓ The diagram is right.</source>
      <translation>✓ Граф правильний.</translation>
    </message>
  </context>
</TS>
