<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>Sojourn</name>
    <message>
      <source>!A in a marking</source>
      <translation>!A в метке</translation>
    </message>
    <message>
      <source>&amp;Analysis</source>
      <translation>&amp;Анализ</translation>
    </message>
    <message>
      <source>&amp;Author:</source>
      <translation>&amp;Автор:</translation>
    </message>
    <message>
      <source>&amp;Close</source>
      <translation>&amp;Закрыть</translation>
    </message>
    <message>
      <source>&amp;Course</source>
      <translation>&amp;Курс</translation>
    </message>
    <message>
      <source>&amp;Credit for a step that follows from a faulty diagram:</source>
      <translation>&amp;Зачёт шага, который следует из ошибочного графа:</translation>
    </message>
    <message>
      <source>&amp;Diagram</source>
      <translation>&amp;Граф</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <source>&amp;Export</source>
      <translation>&amp;Экспорт</translation>
    </message>
    <message>
      <source>&amp;Failed states</source>
      <translation>&amp;Состояния отказа</translation>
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
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <source>&amp;Hints:</source>
      <translation>&amp;Подсказки:</translation>
    </message>
    <message>
      <source>&amp;Language:</source>
      <translation>&amp;Язык:</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>Созд&amp;ать</translation>
    </message>
    <message>
      <source>&amp;Open the report when it is written</source>
      <translation>&amp;Открыть готовый отчёт</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Открыть…</translation>
    </message>
    <message>
      <source>&amp;Paste again</source>
      <translation>&amp;Вставить снова</translation>
    </message>
    <message>
      <source>&amp;Preset:</source>
      <translation>&amp;Шаблон:</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>В&amp;ыход</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Сохранить</translation>
    </message>
    <message>
      <source>&amp;Save Anyway…</source>
      <translation>Всё равно &amp;сохранить…</translation>
    </message>
    <message>
      <source>&amp;Save As…</source>
      <translation>&amp;Сохранить как…</translation>
    </message>
    <message>
      <source>&amp;Seed</source>
      <translation>&amp;Зерно генератора</translation>
    </message>
    <message>
      <source>&amp;Students:</source>
      <translation>&amp;Студенты:</translation>
    </message>
    <message>
      <source>&amp;Title:</source>
      <translation>&amp;Название:</translation>
    </message>
    <message>
      <source>&amp;Variant</source>
      <translation>&amp;Вариант</translation>
    </message>
    <message>
      <source>&amp;Variant:</source>
      <translation>&amp;Вариант:</translation>
    </message>
    <message>
      <source>&amp;Variants of each scheme</source>
      <translation>&amp;Вариантов на схему</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <source>(a) Draw the state diagram. Mark each state with its operable and its failed components.</source>
      <translation>(а) Постройте граф состояний. Укажите в каждом состоянии работоспособные и отказавшие компоненты.</translation>
    </message>
    <message>
      <source>(a) State diagram</source>
      <translation>(а) Граф состояний</translation>
    </message>
    <message>
      <source>(b) Equations and the Laplace system</source>
      <translation>(б) Уравнения и система в изображениях по Лапласу</translation>
    </message>
    <message>
      <source>(b) Write the system of equations for the Laplace transforms of the state probabilities.</source>
      <translation>(б) Запишите систему уравнений для изображений по Лапласу вероятностей состояний.</translation>
    </message>
    <message>
      <source>(c) Plot the point availability PA(t).</source>
      <translation>(в) Постройте график функции готовности PA(t).</translation>
    </message>
    <message>
      <source>(c) Point availability</source>
      <translation>(в) Функция готовности</translation>
    </message>
    <message>
      <source>(d) Find the steady-state availability A to 6 decimals.</source>
      <translation>(г) Найдите коэффициент готовности A с точностью до 6 знаков после запятой.</translation>
    </message>
    <message>
      <source>(d) Steady-state availability</source>
      <translation>(г) Коэффициент готовности</translation>
    </message>
    <message>
      <source>(e) Find the mean time to failure.</source>
      <translation>(д) Найдите среднюю наработку до отказа.</translation>
    </message>
    <message>
      <source>(e) Mean time to failure</source>
      <translation>(д) Средняя наработка до отказа</translation>
    </message>
    <message>
      <source>1 while operable, 0 while failed</source>
      <translation>1 — работа, 0 — отказ</translation>
    </message>
    <message>
      <source>99.99 %, downtime 30 min or MTTF 10 y</source>
      <translation>99,99 %, простой 30 мин или MTTF 10 лет</translation>
    </message>
    <message>
      <source>A and the failure frequency</source>
      <translation>Коэффициент готовности и частота отказов</translation>
    </message>
    <message>
      <source>A band such as SIL 3, or the largest acceptable PFDavg</source>
      <translation>Диапазон, например SIL 3, или наибольшее допустимое PFDavg</translation>
    </message>
    <message>
      <source>A bridge: two lines and two transformers, with a tie between them</source>
      <translation>Мостиковая схема: две линии и два трансформатора с перемычкой</translation>
    </message>
    <message>
      <source>A cell's own unit, as in “{text}”, is used in place of its heading's.</source>
      <translation>Единица в самой ячейке, как в «{text}», используется вместо единицы заголовка.</translation>
    </message>
    <message>
      <source>A colour names the component that fails or is repaired: {colours}</source>
      <translation>Цветом показано, какой компонент отказывает или восстанавливается: {colours}</translation>
    </message>
    <message>
      <source>A common cause also strikes units outside it: {names}.</source>
      <translation>Общая причина затрагивает и элементы вне её: {names}.</translation>
    </message>
    <message>
      <source>A copy in a new tab, with its own results, closed forms and exports</source>
      <translation>Копия в новой вкладке, со своими результатами, формулами и экспортом</translation>
    </message>
    <message>
      <source>A copy of an open document</source>
      <translation>Копия открытого документа</translation>
    </message>
    <message>
      <source>A curve is not compared: {reason}.</source>
      <translation>Одна из кривых не сравнивается: {reason}.</translation>
    </message>
    <message>
      <source>A dash marks a value that does not exist, or a limit that does not apply.</source>
      <translation>Прочерк означает, что величина не существует или ограничение не действует.</translation>
    </message>
    <message>
      <source>A diagram's repairs wait for no crew.</source>
      <translation>Восстановление внутри графа не ждёт бригаду.</translation>
    </message>
    <message>
      <source>A disk array with double parity and imperfect coverage</source>
      <translation>Дисковый массив с двойной чётностью и неполным покрытием отказов</translation>
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols, so its roots are numbers.</source>
      <translation>Корни множителя степени 3 и выше не записываются коротко в общем виде, поэтому они даны числами.</translation>
    </message>
    <message>
      <source>A factor of degree 3 or more has no roots that are short in symbols: give every parameter a value.</source>
      <translation>Корни множителя степени 3 и выше не записываются коротко в общем виде: задайте значения всех параметров.</translation>
    </message>
    <message>
      <source>A failed A, under a bar</source>
      <translation>Отказавший A, с чертой сверху</translation>
    </message>
    <message>
      <source>A failure rate: taken as much smaller than the other rates in approximate formulas</source>
      <translation>Интенсивность отказов: в приближённых формулах считается намного меньше остальных</translation>
    </message>
    <message>
      <source>A file…</source>
      <translation>Из файла…</translation>
    </message>
    <message>
      <source>A fixed time runs out then, and the probability jumps to {p}.</source>
      <translation>В этот момент истекает фиксированное время, и вероятность скачком становится равной {p}.</translation>
    </message>
    <message>
      <source>A flight of three phases on three engines</source>
      <translation>Полёт из трёх этапов на трёх двигателях</translation>
    </message>
    <message>
      <source>A folder for the exercises</source>
      <translation>Папка для упражнений</translation>
    </message>
    <message>
      <source>A folder for the feedback</source>
      <translation>Папка для отзывов</translation>
    </message>
    <message>
      <source>A folder for the sheets and keys</source>
      <translation>Папка для заданий и решений</translation>
    </message>
    <message>
      <source>A form in symbols is too long to read, and is left out.</source>
      <translation>Формула в общем виде слишком длинна и опущена.</translation>
    </message>
    <message>
      <source>A history can be played only on a drawn diagram.</source>
      <translation>Реализацию можно показать только на нарисованном графе.</translation>
    </message>
    <message>
      <source>A list of arcs headed from, to and rate, or a square matrix of rates, also as code or LaTeX.</source>
      <translation>Список дуг с заголовками «из», «в» и «интенсивность» или квадратная матрица интенсивностей, в том числе как код или LaTeX.</translation>
    </message>
    <message>
      <source>A mission goes through phases, each with its own values and failed states.</source>
      <translation>Задание состоит из этапов, у каждого свои значения и неработоспособные состояния.</translation>
    </message>
    <message>
      <source>A model of blocks, or one drawn by hand</source>
      <translation>Структурная схема или нарисованный вручную граф</translation>
    </message>
    <message>
      <source>A name on each line. Variants are dealt in turn; to choose one, write “Ann Lee; 5.1”. With no list, files are written for each variant.</source>
      <translation>По одному имени в строке. Варианты раздаются по очереди; чтобы задать вариант, напишите «Анна Ли; 5.1». Без списка файлы записываются для каждого варианта.</translation>
    </message>
    <message>
      <source>A one-of-two safety function with a yearly test</source>
      <translation>Функция безопасности «один из двух» с ежегодным контролем</translation>
    </message>
    <message>
      <source>A or 1 − A is above 0 but below 1e-290: its digits and the mean times cannot be given.</source>
      <translation>A или 1 − A больше 0, но меньше 1e-290: ни это значение, ни средние времена указать нельзя.</translation>
    </message>
    <message>
      <source>A page for each student</source>
      <translation>По странице для каждого студента</translation>
    </message>
    <message>
      <source>A part of the report is left out: {reason}.</source>
      <translation>Часть отчёта пропущена: {reason}.</translation>
    </message>
    <message>
      <source>A plant's equations are written part by part. Click a part in the block diagram.</source>
      <translation>Уравнения установки записываются по частям. Щёлкните часть на структурной схеме.</translation>
    </message>
    <message>
      <source>A power train: the grid, generators that may not start, and two UPS on one bus</source>
      <translation>Электроснабжение: сеть, генераторы, которые могут не запуститься, и два ИБП на одной шине</translation>
    </message>
    <message>
      <source>A printed matrix is rounded. For all the digits, give the code that makes it.</source>
      <translation>Выведенная матрица округлена. Чтобы сохранить все цифры, используйте код, который её задаёт.</translation>
    </message>
    <message>
      <source>A program on the student's own computer cannot stop a student who means to cheat.</source>
      <translation>Программа на компьютере студента не остановит того, кто решил списать.</translation>
    </message>
    <message>
      <source>A protection loop: sensors, logic and valves</source>
      <translation>Контур защиты: датчики, логика и клапаны</translation>
    </message>
    <message>
      <source>A pumping station from blocks: one crew, the valve first</source>
      <translation>Насосная станция по структурной схеме: одна бригада, клапан первым</translation>
    </message>
    <message>
      <source>A question for each variant, as Moodle XML</source>
      <translation>Вопрос для каждого варианта в формате Moodle XML</translation>
    </message>
    <message>
      <source>A scale or unit is taken from “{text}”.</source>
      <translation>Множитель или единица взяты из «{text}».</translation>
    </message>
    <message>
      <source>A second clock beside the law that is there. The earlier one fires.</source>
      <translation>Второй отсчёт рядом с уже заданным законом. Срабатывает более ранний.</translation>
    </message>
    <message>
      <source>A separate unit in each of its places: {names}.</source>
      <translation>В каждом месте отдельный элемент: {names}.</translation>
    </message>
    <message>
      <source>A spare's standby rate decides this. Select the group to change it.</source>
      <translation>Это определяет интенсивность отказов в резерве. Чтобы изменить, выделите группу.</translation>
    </message>
    <message>
      <source>A standby block is taken as parallel: its waiting elements age like the working one.</source>
      <translation>Блок standby считается параллельным: резервные элементы стареют так же, как рабочий.</translation>
    </message>
    <message>
      <source>A standby keeps its first operable branches at work, as many as the picture shows, and the units of the others fail at their standby rates.</source>
      <translation>В группе с резервом работают первые работоспособные ветви, сколько показано на рисунке, а элементы остальных отказывают с интенсивностью отказов в резерве.</translation>
    </message>
    <message>
      <source>A state gives the condition of each unit; states are numbered by how many have failed.</source>
      <translation>Состояние системы задаёт состояние каждого элемента; состояния пронумерованы по числу отказавших элементов.</translation>
    </message>
    <message>
      <source>A state is a set of failed units; states are numbered by how many have failed.</source>
      <translation>Состояние определяется набором отказавших элементов; состояния пронумерованы по числу отказов.</translation>
    </message>
    <message>
      <source>A state, or several with commas between them</source>
      <translation>Состояние или несколько через запятую</translation>
    </message>
    <message>
      <source>A station whose pumps wear before they fail</source>
      <translation>Станция, насосы которой изнашиваются, прежде чем отказать</translation>
    </message>
    <message>
      <source>A step that follows from your diagram keeps {kept}% of its points.</source>
      <translation>Шаг, который следует из вашего графа, сохраняет {kept}% своих баллов.</translation>
    </message>
    <message>
      <source>A study no longer counts these former states: {states}.</source>
      <translation>Исследование больше не учитывает прежние состояния: {states}.</translation>
    </message>
    <message>
      <source>A table of variants, as XLSX, CSV or TSV</source>
      <translation>Таблица вариантов в формате XLSX, CSV или TSV</translation>
    </message>
    <message>
      <source>A time, or an availability such as 99.5 %</source>
      <translation>Время или готовность, например 99,5 %</translation>
    </message>
    <message>
      <source>A two-of-three safety function with a yearly test</source>
      <translation>Функция безопасности «два из трёх» с ежегодным контролем</translation>
    </message>
    <message>
      <source>A unit or a scale in a comment is not applied: “{text}”.</source>
      <translation>Единица или масштаб в комментарии не применены: «{text}».</translation>
    </message>
    <message>
      <source>A unit or a scale in words is not applied. By line: {lines}.</source>
      <translation>Единица или масштаб, указанные словами, не учтены. По строкам: {lines}.</translation>
    </message>
    <message>
      <source>A unit that is a state diagram ({names}) moves by its own arcs, whatever the rest does and with no crew; what follows holds for the other units.</source>
      <translation>Элемент, заданный графом состояний ({names}), переходит по своим дугам независимо от остальных и без бригады; дальнейшее относится к другим элементам.</translation>
    </message>
    <message>
      <source>A value with bounds is sure to lie between them, and has only the digits that both share.</source>
      <translation>Значение с границами гарантированно лежит между ними и дано только с общими для них цифрами.</translation>
    </message>
    <message>
      <source>A warm-standby pair in series with two of three</source>
      <translation>Пара с облегчённым резервом последовательно с «два из трёх»</translation>
    </message>
    <message>
      <source>A water works of 42 units, solved by parts (illustrative data)</source>
      <translation>Водопроводная станция из 42 элементов, расчёт по частям (условные данные)</translation>
    </message>
    <message>
      <source>A, any operable start</source>
      <translation>A, из любого работоспособного</translation>
    </message>
    <message>
      <source>About Sojourn</source>
      <translation>О программе Sojourn</translation>
    </message>
    <message>
      <source>Above {count} states, only PA(t) and R(t) are turned back to time.</source>
      <translation>Если состояний больше {count}, оригиналы находятся только для PA(t) и R(t).</translation>
    </message>
    <message>
      <source>Actual size</source>
      <translation>Исходный размер</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Добавить</translation>
    </message>
    <message>
      <source>Add a case</source>
      <translation>Добавить случай</translation>
    </message>
    <message>
      <source>Add a copy beside it</source>
      <translation>Добавить рядом копию</translation>
    </message>
    <message>
      <source>Add a life</source>
      <translation>Добавить наработку</translation>
    </message>
    <message>
      <source>Add a new component in parallel</source>
      <translation>Добавить новый компонент параллельно</translation>
    </message>
    <message>
      <source>Add a new component in series</source>
      <translation>Добавить новый компонент последовательно</translation>
    </message>
    <message>
      <source>Add a parameter</source>
      <translation>Добавить параметр</translation>
    </message>
    <message>
      <source>Add a phase</source>
      <translation>Добавить этап</translation>
    </message>
    <message>
      <source>Add a spare that does not fail while it waits</source>
      <translation>Добавить ненагруженный резерв: в ожидании он не отказывает</translation>
    </message>
    <message>
      <source>Add a spare that fails as fast as at work</source>
      <translation>Добавить нагруженный резерв: он отказывает так же часто, как в работе</translation>
    </message>
    <message>
      <source>Add a spare that fails at a rate of its own</source>
      <translation>Добавить облегчённый резерв: у него своя интенсивность отказов</translation>
    </message>
    <message>
      <source>Add a state</source>
      <translation>Добавить состояние</translation>
    </message>
    <message>
      <source>Add a state first.</source>
      <translation>Сначала добавьте состояние.</translation>
    </message>
    <message>
      <source>Add an arc</source>
      <translation>Добавить дугу</translation>
    </message>
    <message>
      <source>Add an element</source>
      <translation>Добавить элемент</translation>
    </message>
    <message>
      <source>Add an inspection</source>
      <translation>Добавить контроль</translation>
    </message>
    <message>
      <source>Add arc</source>
      <translation>Добавить дугу</translation>
    </message>
    <message>
      <source>Add arc to…</source>
      <translation>Провести дугу в…</translation>
    </message>
    <message>
      <source>Add in series</source>
      <translation>Добавить последовательно</translation>
    </message>
    <message>
      <source>Add inspection move</source>
      <translation>Добавить переход при контроле</translation>
    </message>
    <message>
      <source>Add inspection move to…</source>
      <translation>Добавить переход при контроле в…</translation>
    </message>
    <message>
      <source>Add note</source>
      <translation>Добавить заметку</translation>
    </message>
    <message>
      <source>Add or delete a state or an arc</source>
      <translation>Добавить или удалить состояние или дугу</translation>
    </message>
    <message>
      <source>Add state</source>
      <translation>Добавить состояние</translation>
    </message>
    <message>
      <source>Add that state to the selection</source>
      <translation>Добавить это состояние к выделению</translation>
    </message>
    <message>
      <source>Add the probabilities of states</source>
      <translation>Добавить вероятности состояний</translation>
    </message>
    <message>
      <source>Add the units that the structure lacks to it, in &amp;series</source>
      <translation>Добавить недостающие элементы в структуру &amp;последовательно</translation>
    </message>
    <message>
      <source>Add “{title}” in series</source>
      <translation>Добавить «{title}» последовательно</translation>
    </message>
    <message>
      <source>Adding up lives</source>
      <translation>Суммирование наработок</translation>
    </message>
    <message>
      <source>After full restoration an element is as new, so the densities are convolutions:</source>
      <translation>После полного восстановления элемент как новый, поэтому плотности — это свёртки:</translation>
    </message>
    <message>
      <source>After incomplete restoration each life has its own law, marked by its number in brackets:</source>
      <translation>При неполном восстановлении у каждой наработки свой закон; её номер указан в скобках:</translation>
    </message>
    <message>
      <source>After so many hours in service, how long until the next failure, and how long until an element fails that may not be restored again? List the product's elements to find out.</source>
      <translation>Изделие уже отработало какое-то время. Сколько осталось до следующего отказа и сколько — до отказа элемента, который больше нельзя восстановить? Чтобы узнать, перечислите элементы изделия.</translation>
    </message>
    <message>
      <source>After that the last phase goes on for ever: A and the MTTF count on it.</source>
      <translation>Далее последний этап длится бесконечно: из этого исходят коэффициент готовности и средняя наработка до отказа.</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Эталон</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>Выровнять</translation>
    </message>
    <message>
      <source>Align in a column</source>
      <translation>Выровнять в столбец</translation>
    </message>
    <message>
      <source>Align in a row</source>
      <translation>Выровнять в ряд</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>All readable files</source>
      <translation>Все поддерживаемые файлы</translation>
    </message>
    <message>
      <source>Allowed downtime</source>
      <translation>Допустимый простой</translation>
    </message>
    <message>
      <source>Allowed downtime:</source>
      <translation>Допустимый простой:</translation>
    </message>
    <message>
      <source>Allowed level</source>
      <translation>Допустимый уровень</translation>
    </message>
    <message>
      <source>Allowed level:</source>
      <translation>Допустимый уровень:</translation>
    </message>
    <message>
      <source>Also plot at</source>
      <translation>Другие τ</translation>
    </message>
    <message>
      <source>Alt while dragging</source>
      <translation>Alt при перетаскивании</translation>
    </message>
    <message>
      <source>Alt+Left, Alt+Right in the parameters</source>
      <translation>Alt+влево, Alt+вправо в параметрах</translation>
    </message>
    <message>
      <source>An aircraft that is lost from either state</source>
      <translation>Самолёт, который теряют в любом из состояний</translation>
    </message>
    <message>
      <source>An aircraft that is lost only when damaged</source>
      <translation>Самолёт, который теряют только повреждённым</translation>
    </message>
    <message>
      <source>An aircraft that is lost only when sound</source>
      <translation>Самолёт, который теряют только исправным</translation>
    </message>
    <message>
      <source>An arc is a transition, marked with its rate. A short arrow marks where the system starts, and the states in which it has failed are hatched.</source>
      <translation>Дуга обозначает переход, возле неё указана его интенсивность. Короткая стрелка отмечает начальное состояние; неработоспособные состояния заштрихованы.</translation>
    </message>
    <message>
      <source>An arc is listed more than once ({place}): its rates add.</source>
      <translation>Дуга указана несколько раз ({place}): её интенсивности складываются.</translation>
    </message>
    <message>
      <source>An elasticity could not be found for these, so their rank says nothing: {names}.</source>
      <translation>Для этих параметров эластичность найти не удалось, поэтому их место ни о чём не говорит: {names}.</translation>
    </message>
    <message>
      <source>An elasticity is the change of a measure, in per cent, for each per cent that a parameter grows.</source>
      <translation>Эластичность показывает, на сколько процентов меняется показатель при росте параметра на один процент.</translation>
    </message>
    <message>
      <source>An element may be restored {l} times, and failure {p} ends its life. One life has the density {f} and the survival function {survival}; the time to failure {i} has {f_i} and {survival_i}. The readiness {K} is the probability that the life has not ended by {tau} and that no failure comes in the next {y}.</source>
      <translation>Допустимое число восстановлений элемента равно {l}, и отказ с номером {p} исчерпывает его ресурс. Одна наработка имеет плотность {f} и функцию надёжности {survival}; наработка до отказа с номером {i} — соответственно {f_i} и {survival_i}. Оперативная готовность {K} — это вероятность того, что к моменту {tau} ресурс не исчерпан и за последующее время {y} отказа не будет.</translation>
    </message>
    <message>
      <source>An exercise sheet and a worked key for each variant</source>
      <translation>Лист задания и подробное решение для каждого варианта</translation>
    </message>
    <message>
      <source>An inspection can be set up only on a drawn diagram.</source>
      <translation>Контроль можно задать только на нарисованном графе.</translation>
    </message>
    <message>
      <source>An inspection every {period} makes the moves that are drawn dashed: {moves}.</source>
      <translation>Контроль с периодом {period} выполняет переходы, показанные штриховой линией: {moves}.</translation>
    </message>
    <message>
      <source>An inspection every {period} {unit} makes the moves that are drawn dashed: {moves}.</source>
      <translation>Контроль с периодом {period} {unit} вызывает переходы, показанные пунктиром: {moves}.</translation>
    </message>
    <message>
      <source>An inspection every {period}, first at {first}, makes these moves: {moves}.</source>
      <translation>Контроль с периодом {period}, впервые в момент {first}, выполняет переводы: {moves}.</translation>
    </message>
    <message>
      <source>An inspection moves a state to another one.</source>
      <translation>Контроль переводит состояние в другое.</translation>
    </message>
    <message>
      <source>An open document. Tick it for the comparison and the design review; add a copy to keep it.</source>
      <translation>Открытый документ. Отметьте его для сравнения и анализа проекта; чтобы сохранить, добавьте копию.</translation>
    </message>
    <message>
      <source>An uncovered failure in it takes the whole plant down.</source>
      <translation>Непокрытый отказ в ней останавливает всю установку.</translation>
    </message>
    <message>
      <source>Another start</source>
      <translation>Другое начальное состояние</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Ответ</translation>
    </message>
    <message>
      <source>Answers</source>
      <translation>Ответы</translation>
    </message>
    <message>
      <source>Answers and hints</source>
      <translation>Ответы и подсказки</translation>
    </message>
    <message>
      <source>Answers, sheets and keys</source>
      <translation>Ответы, задания и решения</translation>
    </message>
    <message>
      <source>Appendix: the other states</source>
      <translation>Приложение: остальные состояния</translation>
    </message>
    <message>
      <source>Appendix: the solution</source>
      <translation>Приложение: решение</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Применить</translation>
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
      <translation>Стрелки</translation>
    </message>
    <message>
      <source>As a mean time, 1/{name} = {t} {unit}.</source>
      <translation>Соответствующее среднее время: 1/{name} = {t} {unit}.</translation>
    </message>
    <message>
      <source>As drawn, in no phase</source>
      <translation>Как на графе, вне этапов</translation>
    </message>
    <message>
      <source>As if this phase went on for ever, from the model's start.</source>
      <translation>Как если бы этот этап длился вечно, от начального состояния модели.</translation>
    </message>
    <message>
      <source>As typed</source>
      <translation>Как введено</translation>
    </message>
    <message>
      <source>Ask next time</source>
      <translation>Спросить в следующий раз</translation>
    </message>
    <message>
      <source>Assume a crew for every unit</source>
      <translation>Принять бригаду на каждый элемент</translation>
    </message>
    <message>
      <source>Assume crews for all, and failures while down</source>
      <translation>Принять бригады для всех и отказы при простое</translation>
    </message>
    <message>
      <source>Assume that units fail while it is down</source>
      <translation>Принять, что отказы идут и при простое</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Допущения</translation>
    </message>
    <message>
      <source>At most {allowed} {unit} down in {period} {unit}: the chance is {chance}</source>
      <translation>Простой не более {allowed} {unit} за {period} {unit}: вероятность {chance}</translation>
    </message>
    <message>
      <source>At t =</source>
      <translation>При t =</translation>
    </message>
    <message>
      <source>At t = {time} the system is down with probability {q}.</source>
      <translation>При t = {time} система неработоспособна с вероятностью {q}.</translation>
    </message>
    <message>
      <source>At the model's values it is off by {percent} %.</source>
      <translation>При значениях из модели его погрешность — {percent} %.</translation>
    </message>
    <message>
      <source>At the start all units are sound.</source>
      <translation>В начальный момент все элементы работоспособны.</translation>
    </message>
    <message>
      <source>At work</source>
      <translation>В работе</translation>
    </message>
    <message>
      <source>At {root} it is:</source>
      <translation>При {root} он равен:</translation>
    </message>
    <message>
      <source>At {start} the general solution gives the start probabilities, one equation for each state:</source>
      <translation>При {start} общее решение даёт начальные вероятности, откуда получаем по одному уравнению на состояние:</translation>
    </message>
    <message>
      <source>At {zero}, each {transform} becomes {time}, the mean time spent in state {i} before the first failure. The MTTF is their sum:</source>
      <translation>При {zero} каждое изображение {transform} переходит в {time} — среднее время пребывания в состоянии {i} до первого отказа. Средняя наработка до отказа MTTF равна их сумме:</translation>
    </message>
    <message>
      <source>Availability</source>
      <translation>Готовность</translation>
    </message>
    <message>
      <source>Availability A</source>
      <translation>Коэф. готовности A</translation>
    </message>
    <message>
      <source>Availability PA(t)</source>
      <translation>Функция готовности PA(t)</translation>
    </message>
    <message>
      <source>Availability over the period</source>
      <translation>Готовность за период</translation>
    </message>
    <message>
      <source>Availability {a}</source>
      <translation>Коэффициент готовности {a}</translation>
    </message>
    <message>
      <source>Average unavailability, PFDavg: {value}</source>
      <translation>Средняя неготовность, PFDavg: {value}</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <source>Back to the blocks</source>
      <translation>Назад к схеме</translation>
    </message>
    <message>
      <source>Back to the whole plant (Esc)</source>
      <translation>Назад ко всей установке (Esc)</translation>
    </message>
    <message>
      <source>Bend arc</source>
      <translation>Изогнуть дугу</translation>
    </message>
    <message>
      <source>Bend the arc, or slide the rate along it</source>
      <translation>Изогнуть дугу или сдвинуть подпись вдоль неё</translation>
    </message>
    <message>
      <source>Birnbaum</source>
      <translation>По Бирнбауму</translation>
    </message>
    <message>
      <source>Block diagram</source>
      <translation>Структурная схема</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Структурная схема</translation>
    </message>
    <message>
      <source>Blocks in it</source>
      <translation>Блоков</translation>
    </message>
    <message>
      <source>Blocks whose chain is too large to draw.</source>
      <translation>Блоки, цепь которых слишком велика, чтобы её нарисовать.</translation>
    </message>
    <message>
      <source>Blue</source>
      <translation>Синий</translation>
    </message>
    <message>
      <source>Bounds</source>
      <translation>Границы</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Мостик</translation>
    </message>
    <message>
      <source>Bring back the dismissed warnings</source>
      <translation>Вернуть скрытые замечания</translation>
    </message>
    <message>
      <source>Build from blocks</source>
      <translation>Построить по схеме</translation>
    </message>
    <message>
      <source>By PFDavg, the present periods meet {target}.</source>
      <translation>По PFDavg нынешние периоды обеспечивают {target}.</translation>
    </message>
    <message>
      <source>By PFDavg, the present periods miss {target}.</source>
      <translation>По PFDavg нынешние периоды не обеспечивают {target}.</translation>
    </message>
    <message>
      <source>By PFH, which counts in high demand, they miss it.</source>
      <translation>По PFH, которая важна при частых запросах, цель не достигнута.</translation>
    </message>
    <message>
      <source>By component</source>
      <translation>По компонентам</translation>
    </message>
    <message>
      <source>By state</source>
      <translation>По состояниям</translation>
    </message>
    <message>
      <source>By the method “{method}” this model is too long in symbols: give every parameter a value.</source>
      <translation>Методом «{method}» эта модель в буквенном виде слишком громоздка: задайте значения всех параметров.</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Таблица CSV</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Cancel, or select nothing</source>
      <translation>Отменить действие или снять выделение</translation>
    </message>
    <message>
      <source>Cancelled: only some of the files are written.</source>
      <translation>Отменено: записана только часть файлов.</translation>
    </message>
    <message>
      <source>Cannot tell whether the target is met</source>
      <translation>Нельзя сказать, выполнено ли требование</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Случай</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Случаи</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Chance alone puts about one point in twenty outside, and neighbours tend to go together.</source>
      <translation>Примерно одна точка из двадцати выходит за полосу случайно, причём соседние обычно выходят вместе.</translation>
    </message>
    <message>
      <source>Chance of keeping</source>
      <translation>Вероятность уложиться</translation>
    </message>
    <message>
      <source>Chance of missing</source>
      <translation>Вероятность превышения</translation>
    </message>
    <message>
      <source>Chance of missing it: {chance}.</source>
      <translation>Вероятность превышения: {chance}.</translation>
    </message>
    <message>
      <source>Chance of no downtime at all: {chance}.</source>
      <translation>Вероятность работы без простоя: {chance}.</translation>
    </message>
    <message>
      <source>Change a count</source>
      <translation>Изменить количество</translation>
    </message>
    <message>
      <source>Change a law</source>
      <translation>Изменить закон</translation>
    </message>
    <message>
      <source>Change a limit</source>
      <translation>Изменить предел</translation>
    </message>
    <message>
      <source>Change a phase</source>
      <translation>Изменить этап</translation>
    </message>
    <message>
      <source>Change a probability</source>
      <translation>Изменение вероятности</translation>
    </message>
    <message>
      <source>Change a rate</source>
      <translation>Изменить интенсивность</translation>
    </message>
    <message>
      <source>Change a state</source>
      <translation>Изменить состояние</translation>
    </message>
    <message>
      <source>Change a test</source>
      <translation>Изменить проверку</translation>
    </message>
    <message>
      <source>Change an arc</source>
      <translation>Изменить дугу</translation>
    </message>
    <message>
      <source>Change inspection period</source>
      <translation>Изменить период контроля</translation>
    </message>
    <message>
      <source>Change marking</source>
      <translation>Изменить метку</translation>
    </message>
    <message>
      <source>Change rate</source>
      <translation>Изменить интенсивность</translation>
    </message>
    <message>
      <source>Change source…</source>
      <translation>Изменить начало дуги…</translation>
    </message>
    <message>
      <source>Change start</source>
      <translation>Изменить начальные условия</translation>
    </message>
    <message>
      <source>Change target…</source>
      <translation>Изменить конец дуги…</translation>
    </message>
    <message>
      <source>Change the blocks</source>
      <translation>Изменить структурную схему</translation>
    </message>
    <message>
      <source>Change the conditions</source>
      <translation>Изменить условия</translation>
    </message>
    <message>
      <source>Change the method</source>
      <translation>Изменить метод</translation>
    </message>
    <message>
      <source>Change the report's options</source>
      <translation>Изменить настройки отчёта</translation>
    </message>
    <message>
      <source>Change the restoration</source>
      <translation>Изменить восстановление</translation>
    </message>
    <message>
      <source>Change the start</source>
      <translation>Изменить начальные условия</translation>
    </message>
    <message>
      <source>Change the time unit</source>
      <translation>Изменить единицу времени</translation>
    </message>
    <message>
      <source>Change the title</source>
      <translation>Изменить название</translation>
    </message>
    <message>
      <source>Change {name}</source>
      <translation>Изменить {name}</translation>
    </message>
    <message>
      <source>Changing each parameter</source>
      <translation>Варьирование параметров</translation>
    </message>
    <message>
      <source>Character {position}: {cause}</source>
      <translation>Символ {position}: {cause}</translation>
    </message>
    <message>
      <source>Characteristic equation and its roots</source>
      <translation>Характеристическое уравнение и его корни</translation>
    </message>
    <message>
      <source>Chart and details</source>
      <translation>График и подробности</translation>
    </message>
    <message>
      <source>Chebyshev series</source>
      <translation>ряд Чебышёва</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Проверка</translation>
    </message>
    <message>
      <source>Check a folder</source>
      <translation>Проверка папки</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Проверить снова</translation>
    </message>
    <message>
      <source>Check on the plot</source>
      <translation>Сверить</translation>
    </message>
    <message>
      <source>Check the labels, colours and rewards of states that turned operable or failed: {states}.</source>
      <translation>Проверьте метки, цвета и доходы состояний, у которых изменилась работоспособность: {states}.</translation>
    </message>
    <message>
      <source>Check these before you hand it in: the report will list them. Click one to go to it.</source>
      <translation>Проверьте это перед сдачей: замечания попадут в отчёт. Щёлкните замечание, чтобы перейти к нему.</translation>
    </message>
    <message>
      <source>Check which states the phases count as failed: the states have changed.</source>
      <translation>Проверьте, какие состояния считаются отказом в фазах: состояния изменились.</translation>
    </message>
    <message>
      <source>Checking the renewal equations</source>
      <translation>Проверка уравнений восстановления</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <translation>Выбрать файл…</translation>
    </message>
    <message>
      <source>Choose a folder or a zip of .sojourn files, or of PDF and DOCX reports.</source>
      <translation>Выберите папку или архив с файлами .sojourn либо отчётами PDF и DOCX.</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>Выбрать папку…</translation>
    </message>
    <message>
      <source>Choose a phase above the diagram.</source>
      <translation>Выберите этап над графом.</translation>
    </message>
    <message>
      <source>Choose a reference, and a folder of .sojourn files.</source>
      <translation>Выберите эталон и папку с файлами .sojourn.</translation>
    </message>
    <message>
      <source>Choose a zip…</source>
      <translation>Выбрать архив…</translation>
    </message>
    <message>
      <source>Choose states</source>
      <translation>Выбрать состояния</translation>
    </message>
    <message>
      <source>Choose the folder…</source>
      <translation>Выбрать папку…</translation>
    </message>
    <message>
      <source>Click a part to see its state diagram and equations.</source>
      <translation>Щёлкните часть, чтобы увидеть её граф и уравнения.</translation>
    </message>
    <message>
      <source>Click a structure and type it, like {example}</source>
      <translation>Щёлкните структуру и введите её, например {example}</translation>
    </message>
    <message>
      <source>Click a unit, or a smaller group, to see its state diagram.</source>
      <translation>Щёлкните элемент или группу поменьше, чтобы увидеть граф состояний.</translation>
    </message>
    <message>
      <source>Click here for a first component and add to it with the buttons, or type the structure below.</source>
      <translation>Щёлкните здесь, чтобы создать первый компонент, и достройте схему кнопками либо введите структуру ниже.</translation>
    </message>
    <message>
      <source>Clocks</source>
      <translation>Времена</translation>
    </message>
    <message>
      <source>Clocks and holding times</source>
      <translation>Времена переходов и пребывания</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>Close this tab</source>
      <translation>Закрыть вкладку</translation>
    </message>
    <message>
      <source>Closed form</source>
      <translation>По формуле</translation>
    </message>
    <message>
      <source>Closed forms</source>
      <translation>Формулы</translation>
    </message>
    <message>
      <source>Closed forms do not cover periodic inspection; the numeric results do.</source>
      <translation>Формулы не учитывают периодический контроль; численные результаты учитывают.</translation>
    </message>
    <message>
      <source>Closed forms do not cover phases; the numeric results do.</source>
      <translation>Формулы не учитывают этапы; численные результаты учитывают.</translation>
    </message>
    <message>
      <source>Closed forms need constant rates, and this model has laws on its arcs.</source>
      <translation>Для формул нужны постоянные интенсивности, а на дугах этой модели заданы законы распределения.</translation>
    </message>
    <message>
      <source>Cold standby</source>
      <translation>Ненагруженный</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Цвет</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Столбец</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Столбцы</translation>
    </message>
    <message>
      <source>Columns of the table…</source>
      <translation>Столбцы таблицы…</translation>
    </message>
    <message>
      <source>Columns that are not read: {names}.</source>
      <translation>Не читаются столбцы: {names}.</translation>
    </message>
    <message>
      <source>Columns {left} to {right} of {matrix}:</source>
      <translation>Столбцы {left}–{right} матрицы {matrix}:</translation>
    </message>
    <message>
      <source>Columns…</source>
      <translation>Столбцы…</translation>
    </message>
    <message>
      <source>Combining the parts</source>
      <translation>Объединение частей</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Команда</translation>
    </message>
    <message>
      <source>Common cause</source>
      <translation>Общая причина</translation>
    </message>
    <message>
      <source>Common cause ({names}): a unit at work fails by itself at (1 − β)λ, and one event at βλ fails all the component's sound units, waiting ones too.</source>
      <translation>Общая причина ({names}): работающий элемент отказывает сам с интенсивностью (1 − β)λ, а одно событие с интенсивностью βλ выводит из строя все исправные элементы компонента, включая резервные.</translation>
    </message>
    <message>
      <source>Common cause, detected</source>
      <translation>Общая причина, обнаруживаемые</translation>
    </message>
    <message>
      <source>Comparing with the reference</source>
      <translation>Сравнение с эталоном</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Сравнение</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Компонент</translation>
    </message>
    <message>
      <source>Components</source>
      <translation>Компоненты</translation>
    </message>
    <message>
      <source>Components get their colours from markings such as A !B. There are none yet.</source>
      <translation>Компоненты получают цвета по меткам вида A !B. Их пока нет.</translation>
    </message>
    <message>
      <source>Components listed: the first {shown} of {count}.</source>
      <translation>Приведены первые компоненты: {shown} из {count}.</translation>
    </message>
    <message>
      <source>Components listed: {shown} of {count}, the most critical first.</source>
      <translation>Приведено компонентов: {shown} из {count}, начиная с самых критичных.</translation>
    </message>
    <message>
      <source>Components not listed: {count}.</source>
      <translation>Не показано компонентов: {count}.</translation>
    </message>
    <message>
      <source>Components with their rates, copied in a spreadsheet or read from a file</source>
      <translation>Компоненты с интенсивностями из электронной таблицы или файла</translation>
    </message>
    <message>
      <source>Components: {count}. Units: {units}.</source>
      <translation>Компонентов: {count}. Элементов: {units}.</translation>
    </message>
    <message>
      <source>Compute again</source>
      <translation>Пересчитать</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Computed points inside the band: {inside} of {count}</source>
      <translation>Расчётных точек внутри полосы: {inside} из {count}</translation>
    </message>
    <message>
      <source>Confidence</source>
      <translation>Доверительная вероятность</translation>
    </message>
    <message>
      <source>Constants from the start</source>
      <translation>Постоянные из начальных условий</translation>
    </message>
    <message>
      <source>Convert the rates and times from “{old}” to “{new}”?</source>
      <translation>Пересчитать интенсивности и времена из «{old}» в «{new}»?</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Копий</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <source>Copy all the numbers</source>
      <translation>Копировать все показатели</translation>
    </message>
    <message>
      <source>Copy as ASCII for programs</source>
      <translation>Копировать как ASCII для программ</translation>
    </message>
    <message>
      <source>Copy as LaTeX</source>
      <translation>Копировать как LaTeX</translation>
    </message>
    <message>
      <source>Copy as MathML for Word</source>
      <translation>Копировать как MathML для Word</translation>
    </message>
    <message>
      <source>Copy as a picture</source>
      <translation>Копировать как рисунок</translation>
    </message>
    <message>
      <source>Copy as plain text</source>
      <translation>Копировать как текст</translation>
    </message>
    <message>
      <source>Copy it with its headings from a spreadsheet or a document</source>
      <translation>Скопируйте её вместе с заголовками из электронной таблицы или документа</translation>
    </message>
    <message>
      <source>Copy or export it</source>
      <translation>Копировать или экспортировать</translation>
    </message>
    <message>
      <source>Copy the diagram as PDF</source>
      <translation>Копировать граф как PDF</translation>
    </message>
    <message>
      <source>Copy the diagram as PNG</source>
      <translation>Копировать граф как PNG</translation>
    </message>
    <message>
      <source>Copy the diagram as SVG</source>
      <translation>Копировать граф как SVG</translation>
    </message>
    <message>
      <source>Copy the diagram as TikZ</source>
      <translation>Копировать граф как TikZ</translation>
    </message>
    <message>
      <source>Copy the formulas</source>
      <translation>Копировать формулы</translation>
    </message>
    <message>
      <source>Copy the picture</source>
      <translation>Копировать рисунок</translation>
    </message>
    <message>
      <source>Copy the points</source>
      <translation>Копировать точки</translation>
    </message>
    <message>
      <source>Copy the rows in a spreadsheet, or choose a file. A list has a column of names, and others such as quantity, failure rate or MTBF, and MTTR.</source>
      <translation>Скопируйте строки в электронной таблице или выберите файл. В списке есть столбец имён и другие: количество, интенсивность отказов или MTBF, MTTR.</translation>
    </message>
    <message>
      <source>Copy the system</source>
      <translation>Копировать систему</translation>
    </message>
    <message>
      <source>Copy the system as {language} code</source>
      <translation>Копировать систему как код {language}</translation>
    </message>
    <message>
      <source>Copy the whole table</source>
      <translation>Копировать всю таблицу</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Затраты</translation>
    </message>
    <message>
      <source>Cost of each firing</source>
      <translation>Затраты на переход</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Кол-во</translation>
    </message>
    <message>
      <source>Counting the downtime</source>
      <translation>Подсчёт простоя</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Покрытие</translation>
    </message>
    <message>
      <source>Coverage ({names}): a unit's own failure at work is uncovered, and marked *, with probability 1 − c; the system is then down until the unit is recovered or, with no recovery rate, repaired.</source>
      <translation>Покрытие ({names}): собственный отказ работающего элемента с вероятностью 1 − c не покрыт и помечается *; система тогда неработоспособна до реконфигурации или, если её интенсивность не задана, до восстановления элемента.</translation>
    </message>
    <message>
      <source>Criticality</source>
      <translation>Критичность</translation>
    </message>
    <message>
      <source>Criticality is the share of that probability which is due to the unit. The system is RAW times as likely to be down while the unit is failed, and RRW times less likely while it is operable. Birnbaum’s measure is the difference between those two probabilities.</source>
      <translation>Критичность — доля этой вероятности, вызванная элементом. Когда элемент отказал, вероятность неработоспособности системы в RAW раз больше, а когда он работоспособен — в RRW раз меньше. Значимость по Бирнбауму — разность этих двух вероятностей.</translation>
    </message>
    <message>
      <source>Criticality on the blocks</source>
      <translation>Критичность на структурной схеме</translation>
    </message>
    <message>
      <source>Ctrl+Shift+arrows</source>
      <translation>Ctrl+Shift+стрелки</translation>
    </message>
    <message>
      <source>Ctrl+arrows</source>
      <translation>Ctrl+стрелки</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Кривые</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <source>DC: the share of the failures that are known at once, such as 90 %. The rest stay hidden until a test finds them.</source>
      <translation>DC: доля отказов, которые обнаруживаются сразу, например 90 %. Остальные скрыты, пока их не найдёт проверка.</translation>
    </message>
    <message>
      <source>Damage arriving as a Poisson flow</source>
      <translation>Пуассоновский поток повреждений</translation>
    </message>
    <message>
      <source>Damage by wear: a Weibull law</source>
      <translation>Повреждение от износа: закон Вейбулла</translation>
    </message>
    <message>
      <source>Damaged but working:</source>
      <translation>Повреждение:</translation>
    </message>
    <message>
      <source>Dangerous failures (PFH)</source>
      <translation>Опасные отказы (PFH)</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Тёмная</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Deal anew</source>
      <translation>Раздать заново</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <source>Delete a parameter</source>
      <translation>Удалить параметр</translation>
    </message>
    <message>
      <source>Delete the parameter</source>
      <translation>Удалить параметр</translation>
    </message>
    <message>
      <source>Delete the selected cases</source>
      <translation>Удалить выбранные случаи</translation>
    </message>
    <message>
      <source>Delete the selected components</source>
      <translation>Удалить выбранные компоненты</translation>
    </message>
    <message>
      <source>Delete the selected rows</source>
      <translation>Удалить выбранные строки</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Плотность</translation>
    </message>
    <message>
      <source>Density of the time to failure</source>
      <translation>Плотность наработки до отказа</translation>
    </message>
    <message>
      <source>Derivation</source>
      <translation>Вывод</translation>
    </message>
    <message>
      <source>Design review: results first</source>
      <translation>Анализ проекта: сначала результаты</translation>
    </message>
    <message>
      <source>Diagnostic coverage</source>
      <translation>Охват диагностикой</translation>
    </message>
    <message>
      <source>Diagram</source>
      <translation>Граф</translation>
    </message>
    <message>
      <source>Diagram as a picture…</source>
      <translation>Граф как рисунок…</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Разностные</translation>
    </message>
    <message>
      <source>Difference equations</source>
      <translation>Разностные уравнения</translation>
    </message>
    <message>
      <source>Digits, with nothing selected</source>
      <translation>Цифры, когда ничего не выделено</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Отбросить</translation>
    </message>
    <message>
      <source>Dismiss this warning</source>
      <translation>Скрыть это замечание</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>Распределить</translation>
    </message>
    <message>
      <source>Distribute horizontally</source>
      <translation>Распределить по горизонтали</translation>
    </message>
    <message>
      <source>Distribute vertically</source>
      <translation>Распределить по вертикали</translation>
    </message>
    <message>
      <source>Do not snap</source>
      <translation>Без привязки</translation>
    </message>
    <message>
      <source>Does the exponential assumption matter?</source>
      <translation>Важно ли допущение об экспоненциальности?</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <source>Double-click a state, arc or note</source>
      <translation>Двойной щелчок по состоянию, дуге, заметке</translation>
    </message>
    <message>
      <source>Double-click the paper</source>
      <translation>Двойной щелчок по холсту</translation>
    </message>
    <message>
      <source>Double-click the paper or press Insert to add a state.</source>
      <translation>Чтобы добавить состояние, дважды щёлкните по холсту или нажмите Insert.</translation>
    </message>
    <message>
      <source>Double-click to add a state. Drag from its rim to draw an arc.</source>
      <translation>Дважды щёлкните, чтобы добавить состояние. Потяните от его края, чтобы провести дугу.</translation>
    </message>
    <message>
      <source>Double-click to rename it in every rate</source>
      <translation>Дважды щёлкните, чтобы переименовать во всех интенсивностях</translation>
    </message>
    <message>
      <source>Downtime by failed state</source>
      <translation>Простой по состояниям отказа</translation>
    </message>
    <message>
      <source>Downtime by failed units</source>
      <translation>Простой по отказавшим элементам</translation>
    </message>
    <message>
      <source>Downtime by minimal cut set; they may overlap</source>
      <translation>Простой по минимальным сечениям; они могут пересекаться</translation>
    </message>
    <message>
      <source>Downtime per year</source>
      <translation>Простой за год</translation>
    </message>
    <message>
      <source>Downtime per year, in hours: {hours}</source>
      <translation>Простой за год, в часах: {hours}</translation>
    </message>
    <message>
      <source>Drag an arc or its rate</source>
      <translation>Потянуть дугу или её интенсивность</translation>
    </message>
    <message>
      <source>Drag an end of the selected arc</source>
      <translation>Потянуть конец выделенной дуги</translation>
    </message>
    <message>
      <source>Drag from a state's rim</source>
      <translation>Потянуть от края состояния</translation>
    </message>
    <message>
      <source>Drag on the paper; Shift+click</source>
      <translation>Протянуть по холсту; Shift+щелчок</translation>
    </message>
    <message>
      <source>Drag to draw an arc</source>
      <translation>Потяните, чтобы провести дугу</translation>
    </message>
    <message>
      <source>Drag to vary {name} on a logarithmic scale</source>
      <translation>Потяните, чтобы менять {name} по логарифмической шкале</translation>
    </message>
    <message>
      <source>Draw a new table from ranges</source>
      <translation>Составить новую таблицу по диапазонам</translation>
    </message>
    <message>
      <source>Draw an arc, to a state or to a new one</source>
      <translation>Провести дугу, можно в новое состояние</translation>
    </message>
    <message>
      <source>Draw as one state those that differ only in which of some like units have failed.</source>
      <translation>Состояния, которые различаются лишь тем, какие из одинаковых элементов отказали, изобразите как одно.</translation>
    </message>
    <message>
      <source>Draw its inside</source>
      <translation>Нарисовать его граф</translation>
    </message>
    <message>
      <source>Draw the closed form of PA(t) over the numeric curve</source>
      <translation>Наложить кривую PA(t), построенную по формуле, на численную</translation>
    </message>
    <message>
      <source>Draw the states</source>
      <translation>Нарисовать граф</translation>
    </message>
    <message>
      <source>Draw the variants</source>
      <translation>Составить</translation>
    </message>
    <message>
      <source>Drawing the curve</source>
      <translation>Построение кривой</translation>
    </message>
    <message>
      <source>Drawing variants</source>
      <translation>Составление вариантов</translation>
    </message>
    <message>
      <source>Drop it and go on</source>
      <translation>Отбросить и продолжить</translation>
    </message>
    <message>
      <source>Drop this text</source>
      <translation>Отбросить этот текст</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Дублировать</translation>
    </message>
    <message>
      <source>Duplicate the element</source>
      <translation>Дублировать элемент</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Длительность</translation>
    </message>
    <message>
      <source>During it</source>
      <translation>В ходе этапа</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>&amp;Примеры</translation>
    </message>
    <message>
      <source>Each arc at a state gives one term in the derivative of its probability: the rate of the arc times the probability of the state that it leaves, with a plus if it comes in and a minus if it goes out.</source>
      <translation>Каждая дуга, связанная с состоянием, даёт одно слагаемое в производной его вероятности: интенсивность дуги, умноженную на вероятность состояния, из которого она выходит, — со знаком плюс для входящей дуги и минус для исходящей.</translation>
    </message>
    <message>
      <source>Each failed unit has a repairer of its own.</source>
      <translation>Восстановление неограниченное: у каждого отказавшего элемента своя бригада.</translation>
    </message>
    <message>
      <source>Each fault costs a fifth of the diagram's points.</source>
      <translation>Каждая ошибка стоит пятой части баллов за граф.</translation>
    </message>
    <message>
      <source>Each law is set against the constant rate that has the same mean.</source>
      <translation>Каждый закон сравнивается с постоянной интенсивностью при том же среднем.</translation>
    </message>
    <message>
      <source>Each operable state ({states}) has the probability {share} at the start.</source>
      <translation>Начальная вероятность каждого работоспособного состояния ({states}) равна {share}.</translation>
    </message>
    <message>
      <source>Each phase has its own values and failed states, and the probabilities carry over.</source>
      <translation>У каждого этапа свои значения и неработоспособные состояния, а вероятности переходят от этапа к этапу.</translation>
    </message>
    <message>
      <source>Each phase starts from the probabilities with which the one before it ends.</source>
      <translation>Каждый этап начинается с вероятностей, которыми закончился предыдущий.</translation>
    </message>
    <message>
      <source>Each row gives one arc, by “{rate}” or by “{back}”.</source>
      <translation>Каждая строка задаёт одну дугу: по «{rate}» или по «{back}».</translation>
    </message>
    <message>
      <source>Each row gives two arcs: “{rate}” leads to its target, and “{back}” leads back.</source>
      <translation>Каждая строка задаёт две дуги: «{rate}» ведёт в конечное состояние, а «{back}» — обратно.</translation>
    </message>
    <message>
      <source>Each student's variant</source>
      <translation>Вариант каждого студента</translation>
    </message>
    <message>
      <source>Each subsystem, solved alone</source>
      <translation>Каждая подсистема в отдельности</translation>
    </message>
    <message>
      <source>Each transform is split into partial fractions, one for each pole:</source>
      <translation>Разложим каждое изображение на простейшие дроби, по одной на полюс:</translation>
    </message>
    <message>
      <source>Earlier</source>
      <translation>Раньше</translation>
    </message>
    <message>
      <source>Economic</source>
      <translation>Эконом.</translation>
    </message>
    <message>
      <source>Edit its marking, rate or text</source>
      <translation>Изменить метку, интенсивность или текст</translation>
    </message>
    <message>
      <source>Edit marking, rate or text</source>
      <translation>Изменить метку, интенсивность или текст</translation>
    </message>
    <message>
      <source>Edit note</source>
      <translation>Изменить заметку</translation>
    </message>
    <message>
      <source>Edit the blocks</source>
      <translation>Изменить схему</translation>
    </message>
    <message>
      <source>Edit the cell</source>
      <translation>Изменить ячейку</translation>
    </message>
    <message>
      <source>Eigenvectors</source>
      <translation>Собственные векторы</translation>
    </message>
    <message>
      <source>Elapsed τ</source>
      <translation>Наработка τ</translation>
    </message>
    <message>
      <source>Elasticities</source>
      <translation>Эластичности</translation>
    </message>
    <message>
      <source>Elasticity of MTTF</source>
      <translation>Эластичность MTTF</translation>
    </message>
    <message>
      <source>Elasticity of unavailability</source>
      <translation>Эластичность неготовности</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Элемент</translation>
    </message>
    <message>
      <source>Element {name} is not in the structure: it counts in the product's life, not its readiness.</source>
      <translation>Элемента {name} нет в структуре: он учитывается в ресурсе изделия, но не в его оперативной готовности.</translation>
    </message>
    <message>
      <source>Element {name}: states by the number of failures</source>
      <translation>Элемент {name}: состояния по числу отказов</translation>
    </message>
    <message>
      <source>Element {name}: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation>Элемент {name}: точность 1e-6 не гарантируется. Относительная погрешность может достигать {error}.</translation>
    </message>
    <message>
      <source>Element {name}: the key “{key}” is ignored.</source>
      <translation>Элемент {name}: ключ «{key}» пропущен.</translation>
    </message>
    <message>
      <source>Elements</source>
      <translation>Элементы</translation>
    </message>
    <message>
      <source>Eliminating states</source>
      <translation>Исключение состояний</translation>
    </message>
    <message>
      <source>Embedded chain</source>
      <translation>Вложенная цепь</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Конец</translation>
    </message>
    <message>
      <source>End of the time axis</source>
      <translation>Конец оси времени</translation>
    </message>
    <message>
      <source>End of the time range</source>
      <translation>Конец интервала времени</translation>
    </message>
    <message>
      <source>End of the time range. Leave it empty to have it chosen.</source>
      <translation>Конец интервала времени. Оставьте пустым для автоматического выбора.</translation>
    </message>
    <message>
      <source>Enlarge or restore this panel</source>
      <translation>Развернуть или восстановить панель</translation>
    </message>
    <message>
      <source>Enter or F2 in a table</source>
      <translation>Enter или F2 в таблице</translation>
    </message>
    <message>
      <source>Equations</source>
      <translation>Уравнения</translation>
    </message>
    <message>
      <source>Equations are written for models that are small enough to draw.</source>
      <translation>Уравнения выписываются только для моделей, которые можно нарисовать.</translation>
    </message>
    <message>
      <source>Esc</source>
      <translation>Esc</translation>
    </message>
    <message>
      <source>Esc twice, then Tab</source>
      <translation>Дважды Esc, затем Tab</translation>
    </message>
    <message>
      <source>Estimated relative error: {error}</source>
      <translation>Оценка относительной погрешности: {error}</translation>
    </message>
    <message>
      <source>Every clock starts anew on entering a state. F with a bar is the probability that a clock is still running, f its density, S the probability of still being in the state, and q the density with which an arc fires first.</source>
      <translation>При входе в состояние все времена отсчитываются заново. F с чертой — вероятность того, что время ещё не истекло, f — его плотность, S — вероятность ещё оставаться в состоянии, q — плотность, с которой дуга срабатывает первой.</translation>
    </message>
    <message>
      <source>Every entry is multiplied by {factor}.</source>
      <translation>Каждый элемент умножен на {factor}.</translation>
    </message>
    <message>
      <source>Every rate is constant, so times to failure and to repair are exponential.</source>
      <translation>Все интенсивности постоянны, поэтому время до отказа и время восстановления распределены экспоненциально.</translation>
    </message>
    <message>
      <source>Every value of {names} differs from the table before: check its unit under Columns.</source>
      <translation>Все значения {names} отличаются от прежней таблицы: проверьте единицу на вкладке «Столбцы».</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Точно</translation>
    </message>
    <message>
      <source>Exact values</source>
      <translation>Точные значения</translation>
    </message>
    <message>
      <source>Example course</source>
      <translation>Пример курса</translation>
    </message>
    <message>
      <source>Example scheme {scheme}</source>
      <translation>Пример схемы {scheme}</translation>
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
      <translation>Упражнение</translation>
    </message>
    <message>
      <source>Exercise sheet</source>
      <translation>Задание</translation>
    </message>
    <message>
      <source>Expanded and factored, this is the characteristic equation:</source>
      <translation>Раскрыв определитель и разложив его на множители, получаем характеристическое уравнение:</translation>
    </message>
    <message>
      <source>Expected number of failures</source>
      <translation>Ожидаемое число отказов</translation>
    </message>
    <message>
      <source>Exponential assumption</source>
      <translation>Допущение об экспоненциальности</translation>
    </message>
    <message>
      <source>Export or copy the plot</source>
      <translation>Экспортировать или копировать график</translation>
    </message>
    <message>
      <source>Export the diagram</source>
      <translation>Экспорт графа</translation>
    </message>
    <message>
      <source>Export the model</source>
      <translation>Экспорт модели</translation>
    </message>
    <message>
      <source>Export the picture</source>
      <translation>Экспорт рисунка</translation>
    </message>
    <message>
      <source>Export the picture…</source>
      <translation>Экспорт рисунка…</translation>
    </message>
    <message>
      <source>Export the plot</source>
      <translation>Экспорт графика</translation>
    </message>
    <message>
      <source>Export the plot…</source>
      <translation>Экспорт графика…</translation>
    </message>
    <message>
      <source>Export the table</source>
      <translation>Экспорт таблицы</translation>
    </message>
    <message>
      <source>Export the table…</source>
      <translation>Экспорт таблицы…</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Отказ</translation>
    </message>
    <message>
      <source>Failed by its end</source>
      <translation>Отказ к его концу</translation>
    </message>
    <message>
      <source>Failed state</source>
      <translation>Состояние отказа</translation>
    </message>
    <message>
      <source>Failed states</source>
      <translation>Неработоспособные состояния</translation>
    </message>
    <message>
      <source>Failed states are marked for this phase alone</source>
      <translation>Отказы отмечаются только для этого этапа</translation>
    </message>
    <message>
      <source>Failed states: {failed} of {all}</source>
      <translation>Состояний отказа: {failed} из {all}</translation>
    </message>
    <message>
      <source>Failed units</source>
      <translation>Отказавшие элементы</translation>
    </message>
    <message>
      <source>Failed:</source>
      <translation>Отказ:</translation>
    </message>
    <message>
      <source>Fails in it</source>
      <translation>Отказ на этапе</translation>
    </message>
    <message>
      <source>Failure density</source>
      <translation>Плотность отказов</translation>
    </message>
    <message>
      <source>Failure frequency</source>
      <translation>Параметр потока отказов</translation>
    </message>
    <message>
      <source>Failure of the product</source>
      <translation>Отказ изделия</translation>
    </message>
    <message>
      <source>Failure rate</source>
      <translation>Инт. отказов</translation>
    </message>
    <message>
      <source>Failure to start</source>
      <translation>Отказ при пуске</translation>
    </message>
    <message>
      <source>Failure to start ({names}): a waiting unit that is called to work fails at once with probability q, unless it has just been repaired.</source>
      <translation>Отказ при запуске ({names}): резервный элемент при включении в работу сразу отказывает с вероятностью q, если он не был только что восстановлен.</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Отказов</translation>
    </message>
    <message>
      <source>Failures a year: {number}</source>
      <translation>Отказов в год: {number}</translation>
    </message>
    <message>
      <source>Failures are too rare for this simulation to see: {failed} of {runs} runs failed. It neither confirms nor refutes the computed curves.</source>
      <translation>Отказы слишком редки для этой имитации: прогонов с отказом — {failed} из {runs}. Она не подтверждает и не опровергает расчётные кривые.</translation>
    </message>
    <message>
      <source>Failures that defeat redundancy</source>
      <translation>Отказы, от которых не спасает резерв</translation>
    </message>
    <message>
      <source>Faults: {count}.</source>
      <translation>Ошибок: {count}.</translation>
    </message>
    <message>
      <source>Feedback</source>
      <translation>Отзыв о работе</translation>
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
      <translation>Файлы</translation>
    </message>
    <message>
      <source>Files passed over, as they hold no model: {count} ({names})</source>
      <translation>Пропущено файлов без модели: {count} ({names})</translation>
    </message>
    <message>
      <source>Files that exist already: {count}, such as {name}. Replace them?</source>
      <translation>Уже существует файлов: {count}, например {name}. Заменить их?</translation>
    </message>
    <message>
      <source>Files that students open in Sojourn, draw in and hand in</source>
      <translation>Файлы, которые студенты открывают в Sojourn, выполняют и сдают</translation>
    </message>
    <message>
      <source>Find A and the MTTF with the start equally likely in any operable state.</source>
      <translation>Найдите коэффициент готовности и среднюю наработку до отказа, считая все работоспособные начальные состояния равновероятными.</translation>
    </message>
    <message>
      <source>Find a component</source>
      <translation>Найти компонент</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>Найти на странице</translation>
    </message>
    <message>
      <source>Find the fewest restorations that give each group this γ-percent residual life</source>
      <translation>Найти наименьшее число восстановлений, дающее каждой группе такой гамма-процентный остаточный ресурс</translation>
    </message>
    <message>
      <source>Find:</source>
      <translation>Найти:</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>Замечание</translation>
    </message>
    <message>
      <source>Finding the cut sets</source>
      <translation>Поиск сечений</translation>
    </message>
    <message>
      <source>Finding the likeliest states</source>
      <translation>Поиск наиболее вероятных состояний</translation>
    </message>
    <message>
      <source>Finding the readiness</source>
      <translation>Расчёт оперативной готовности</translation>
    </message>
    <message>
      <source>Finding the residual life</source>
      <translation>Расчёт остаточного ресурса</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Замечания</translation>
    </message>
    <message>
      <source>Findings not listed: {count}.</source>
      <translation>Не показано замечаний: {count}.</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>Замечаний: {count}</translation>
    </message>
    <message>
      <source>First at:</source>
      <translation>Первый в момент:</translation>
    </message>
    <message>
      <source>First failure</source>
      <translation>Первый отказ</translation>
    </message>
    <message>
      <source>First test</source>
      <translation>Первая проверка</translation>
    </message>
    <message>
      <source>First value</source>
      <translation>Первое значение</translation>
    </message>
    <message>
      <source>Fit the diagram</source>
      <translation>Показать граф целиком</translation>
    </message>
    <message>
      <source>Fixed times go round many times, so R(t) is compared only up to t = {time}.</source>
      <translation>Постоянные времена повторяются много раз, поэтому R(t) сравнивается только до t = {time}.</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Пометки</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>Как в системе</translation>
    </message>
    <message>
      <source>Following the curve</source>
      <translation>Просмотр кривой</translation>
    </message>
    <message>
      <source>Follows the structure, and cannot be edited</source>
      <translation>Следует из структуры и не редактируется</translation>
    </message>
    <message>
      <source>For a group of {m} like elements, the γ-percent life solves {life}, and the γ-percent residual life solves {residual}. The customary estimate for the product is the least over its groups. That is optimistic: the exact value solves</source>
      <translation>Для группы из {m} одинаковых элементов гамма-процентный ресурс находится из уравнения {life}, а гамма-процентный остаточный ресурс — из уравнения {residual}. За ресурс изделия принято брать наименьший по группам. Эта оценка завышена: точное значение даёт уравнение</translation>
    </message>
    <message>
      <source>For example: series(A, parallel(B, C), vote(2, 3*D))</source>
      <translation>Например: series(A, parallel(B, C), vote(2, 3*D))</translation>
    </message>
    <message>
      <source>For {roots}, set the entry of state {state} to 1. The equations of the other states then give the eigenvector:</source>
      <translation>Для {roots} положим компоненту состояния {state} равной 1. Тогда уравнения остальных состояний дают собственный вектор:</translation>
    </message>
    <message>
      <source>For {root}, the system {system} gives:</source>
      <translation>Для {root} система {system} даёт:</translation>
    </message>
    <message>
      <source>Forget variant {key}, and keep the values</source>
      <translation>Забыть вариант {key}, оставив значения</translation>
    </message>
    <message>
      <source>Forget who has which variant</source>
      <translation>Забыть, у кого какой вариант</translation>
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
      <translation>Формулы</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Откуда</translation>
    </message>
    <message>
      <source>From a &amp;file…</source>
      <translation>Из &amp;файла…</translation>
    </message>
    <message>
      <source>From any operable state</source>
      <translation>Из любого работоспособного состояния</translation>
    </message>
    <message>
      <source>From its value at the start, {pa} tends to the steady-state availability {a}.</source>
      <translation>От начального значения функция {pa} стремится к коэффициенту готовности {a}.</translation>
    </message>
    <message>
      <source>From state {id}</source>
      <translation>Из состояния {id}</translation>
    </message>
    <message>
      <source>From the clipboard</source>
      <translation>Из буфера обмена</translation>
    </message>
    <message>
      <source>From the given start</source>
      <translation>При заданных начальных условиях</translation>
    </message>
    <message>
      <source>From which state?</source>
      <translation>Из какого состояния?</translation>
    </message>
    <message>
      <source>From:</source>
      <translation>От:</translation>
    </message>
    <message>
      <source>Full solution</source>
      <translation>Полное решение</translation>
    </message>
    <message>
      <source>GTH elimination</source>
      <translation>исключение GTH</translation>
    </message>
    <message>
      <source>Galileo fault tree</source>
      <translation>Дерево отказов Galileo</translation>
    </message>
    <message>
      <source>Gauss–Seidel iteration</source>
      <translation>итерации Гаусса — Зейделя</translation>
    </message>
    <message>
      <source>Gauss–Seidel iteration with aggregation</source>
      <translation>итерации Гаусса — Зейделя с агрегированием</translation>
    </message>
    <message>
      <source>Generate from the blocks</source>
      <translation>Построить по структурной схеме</translation>
    </message>
    <message>
      <source>Generate the state diagram</source>
      <translation>Построить граф состояний</translation>
    </message>
    <message>
      <source>Generating states</source>
      <translation>Построение состояний</translation>
    </message>
    <message>
      <source>Gesture</source>
      <translation>Жест</translation>
    </message>
    <message>
      <source>Give a hint</source>
      <translation>Подсказать</translation>
    </message>
    <message>
      <source>Give each scheme a model to see its answers.</source>
      <translation>Чтобы увидеть ответы, задайте модель каждой схеме.</translation>
    </message>
    <message>
      <source>Give the parameter the value that was found</source>
      <translation>Присвоить параметру найденное значение</translation>
    </message>
    <message>
      <source>Give the states rewards or the arcs costs in their tables.</source>
      <translation>Задайте в таблицах доходы состояний или затраты дуг.</translation>
    </message>
    <message>
      <source>Give the steady-state availability A to 6 decimals, and the MTTF to 4 digits.</source>
      <translation>Укажите коэффициент готовности A с 6 знаками после запятой и среднюю наработку до отказа с 4 значащими цифрами.</translation>
    </message>
    <message>
      <source>Give the structure, and the states are generated.</source>
      <translation>Задайте структуру, и граф построится сам.</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Продолжить</translation>
    </message>
    <message>
      <source>Go to state…</source>
      <translation>Перейти к состоянию…</translation>
    </message>
    <message>
      <source>Go to the next or previous value</source>
      <translation>Перейти к следующему или предыдущему значению</translation>
    </message>
    <message>
      <source>Go to which state?</source>
      <translation>К какому состоянию перейти?</translation>
    </message>
    <message>
      <source>Goal seeking</source>
      <translation>Подбор параметра</translation>
    </message>
    <message>
      <source>GraphML (.graphml)…</source>
      <translation>GraphML (.graphml)…</translation>
    </message>
    <message>
      <source>GraphML cannot hold the control characters in the ids of these states</source>
      <translation>в GraphML нельзя записать управляющие символы из идентификаторов этих состояний</translation>
    </message>
    <message>
      <source>GraphML graph</source>
      <translation>Граф GraphML</translation>
    </message>
    <message>
      <source>GraphML with a DOCTYPE or with entities is not read: remove the DOCTYPE</source>
      <translation>GraphML с DOCTYPE или сущностями не читается: удалите DOCTYPE</translation>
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
      <translation>Греческие буквы в заголовках превратились в «?»: сохраните таблицу как XLSX или CSV UTF-8.</translation>
    </message>
    <message>
      <source>Green</source>
      <translation>Зелёный</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Группа</translation>
    </message>
    <message>
      <source>Hand in this file, or its report as PDF or Word.</source>
      <translation>Сдайте этот файл или отчёт по нему в формате PDF или Word.</translation>
    </message>
    <message>
      <source>Hazard and rewards</source>
      <translation>Отказы и доход</translation>
    </message>
    <message>
      <source>Hazard rate</source>
      <translation>Интенсивность отказов</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <source>Here and below the formula is given for the first state. The others are in the appendix.</source>
      <translation>Здесь и далее формула приведена для первого состояния. Остальные даны в приложении.</translation>
    </message>
    <message>
      <source>Here it is always at work; in the plant it belongs to a standby.</source>
      <translation>Здесь она всегда в работе, а в установке входит в группу с резервом замещением.</translation>
    </message>
    <message>
      <source>Here it runs on while other parts hold the plant down; in the plant nothing fails then.</source>
      <translation>Здесь она работает, даже когда установка стоит из-за других частей; в установке в это время отказов нет.</translation>
    </message>
    <message>
      <source>Here the part has the crews to itself; in the plant it shares them.</source>
      <translation>Здесь бригады обслуживают только эту часть, а в установке они общие.</translation>
    </message>
    <message>
      <source>Hide the &amp;results until the student has typed A and the MTTF</source>
      <translation>Скрывать &amp;результаты, пока студент не введёт A и среднюю наработку до отказа</translation>
    </message>
    <message>
      <source>High demand, PFH: {value} {unit} ({band})</source>
      <translation>Частые запросы, PFH: {value} {unit} ({band})</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Содержит</translation>
    </message>
    <message>
      <source>Homework: parts (a)–(e), from two starts</source>
      <translation>Домашнее задание: (а)–(д), два начальных условия</translation>
    </message>
    <message>
      <source>Horizons y</source>
      <translation>Интервалы y</translation>
    </message>
    <message>
      <source>Hot standby</source>
      <translation>Нагруженный</translation>
    </message>
    <message>
      <source>Hot, warm and cold standby compared</source>
      <translation>Нагруженный, облегчённый и ненагруженный резерв</translation>
    </message>
    <message>
      <source>Hours per year</source>
      <translation>Часов в год</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>Количество</translation>
    </message>
    <message>
      <source>How many units of it the structure has.</source>
      <translation>Сколько таких элементов в структуре.</translation>
    </message>
    <message>
      <source>How {name} is read</source>
      <translation>Как читается {name}</translation>
    </message>
    <message>
      <source>If it should carry on, the results may be far off: draw it as stages with constant rates, so that the states remember how far it has come</source>
      <translation>Если отсчёт должен продолжаться, результаты могут быть далеки от верных: изобразите его стадиями с постоянными интенсивностями, чтобы состояния помнили пройденное</translation>
    </message>
    <message>
      <source>If the unit is only renamed, numbers with no unit stay as they are and count in “{new}”.</source>
      <translation>Если единицу только переименовать, числа без единиц не изменятся и будут отсчитываться в «{new}».</translation>
    </message>
    <message>
      <source>If this is as you meant it, right-click to dismiss it.</source>
      <translation>Если так и задумано, скройте замечание правой кнопкой мыши.</translation>
    </message>
    <message>
      <source>Importance</source>
      <translation>Значимость</translation>
    </message>
    <message>
      <source>Importance of the units</source>
      <translation>Значимость элементов</translation>
    </message>
    <message>
      <source>Improve first: {names}</source>
      <translation>В первую очередь улучшать: {names}</translation>
    </message>
    <message>
      <source>In a marking, a bar over a component means that it has failed.</source>
      <translation>Черта над компонентом в метке означает, что он отказал.</translation>
    </message>
    <message>
      <source>In a standby the first operable branch works, and the units of the others fail at their standby rates; switching is instant and perfect.</source>
      <translation>При резервировании замещением работает первая работоспособная ветвь, а элементы остальных отказывают с интенсивностями, заданными для резерва; переключение мгновенное и безотказное.</translation>
    </message>
    <message>
      <source>In all: {total}. A task with 0 points is left out.</source>
      <translation>Всего: {total}. Задание с 0 баллов не учитывается.</translation>
    </message>
    <message>
      <source>In numbers, the mean times are:</source>
      <translation>Численные значения средних времён пребывания:</translation>
    </message>
    <message>
      <source>In numbers, the probabilities are:</source>
      <translation>Численные значения вероятностей:</translation>
    </message>
    <message>
      <source>In parallel</source>
      <translation>Параллельно</translation>
    </message>
    <message>
      <source>In series</source>
      <translation>Последовательно</translation>
    </message>
    <message>
      <source>In symbols this is too long to work out, so it is given with values put in.</source>
      <translation>В общем виде вывод слишком громоздок, поэтому подставлены значения.</translation>
    </message>
    <message>
      <source>In symbols this is too long to work out.</source>
      <translation>В общем виде вывод слишком громоздок.</translation>
    </message>
    <message>
      <source>In the heading “{text}”, these words are not understood and change nothing: {words}.</source>
      <translation>В заголовке «{text}» эти слова не распознаны и ничего не меняют: {words}.</translation>
    </message>
    <message>
      <source>In the long run</source>
      <translation>В установившемся режиме</translation>
    </message>
    <message>
      <source>In the long run each {function} tends to a constant {limit}, so the derivatives become 0. One equation follows from the others: it is struck out, and the sum of the probabilities takes its place.</source>
      <translation>Со временем каждая вероятность {function} стремится к постоянной {limit}, и производные обращаются в нуль. Одно уравнение следует из остальных: вычёркиваем его и заменяем условием нормировки.</translation>
    </message>
    <message>
      <source>In the long run the system is down with probability {q}.</source>
      <translation>В установившемся режиме система неработоспособна с вероятностью {q}.</translation>
    </message>
    <message>
      <source>In the report</source>
      <translation>В отчёт</translation>
    </message>
    <message>
      <source>In these spare gates the first operable input is at work, so a repaired one takes over again at once, and the rest of a failed one waits: {names}.</source>
      <translation>В этих вентилях резерва работает первый работоспособный вход, поэтому восстановленный сразу возвращается в работу, а остальная часть отказавшего находится в резерве: {names}.</translation>
    </message>
    <message>
      <source>In this case</source>
      <translation>В этом случае</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>Оригиналы</translation>
    </message>
    <message>
      <source>In “{name}”</source>
      <translation>На этапе «{name}»</translation>
    </message>
    <message>
      <source>In “{name}”, where {values}</source>
      <translation>На этапе «{name}», где {values}</translation>
    </message>
    <message>
      <source>In “{text}”, these words change nothing: {words}.</source>
      <translation>В «{text}» эти слова ни на что не влияют: {words}.</translation>
    </message>
    <message>
      <source>Insert or Delete in a table</source>
      <translation>Insert или Delete в таблице</translation>
    </message>
    <message>
      <source>Inside a block</source>
      <translation>Внутри блока</translation>
    </message>
    <message>
      <source>Inside {name}</source>
      <translation>Внутри {name}</translation>
    </message>
    <message>
      <source>Inspection period</source>
      <translation>Период контроля</translation>
    </message>
    <message>
      <source>Inspection period: {t} {unit}</source>
      <translation>Период контроля: {t} {unit}</translation>
    </message>
    <message>
      <source>Inspections are left out.</source>
      <translation>Контроль не учитывается.</translation>
    </message>
    <message>
      <source>Inspections are periodic and take no time. The long-run measures are averages over time.</source>
      <translation>Контроль периодический и не занимает времени. Стационарные показатели усреднены по времени.</translation>
    </message>
    <message>
      <source>Inspections need constant rates, and this model has laws. Draw a check as an arc fixed(T).</source>
      <translation>Для проверок нужны постоянные интенсивности, а в этой модели есть законы. Изобразите проверку дугой fixed(T).</translation>
    </message>
    <message>
      <source>Integrating factor</source>
      <translation>Интегрирующий множитель</translation>
    </message>
    <message>
      <source>Integrating factor, state by state</source>
      <translation>Интегрирующий множитель: состояние за состоянием</translation>
    </message>
    <message>
      <source>Integrating from 0 to {t} and dividing by the factor gives:</source>
      <translation>Интегрируя от 0 до {t} и деля на множитель, получаем:</translation>
    </message>
    <message>
      <source>It came from the tests of {names}. Generating the diagram from blocks replaces it.</source>
      <translation>Он получен из проверок {names}. Построение графа по схеме заменит его.</translation>
    </message>
    <message>
      <source>It comes from the tests of {names}. Change those in the table of components, under Blocks.</source>
      <translation>Он следует из проверок {names}. Измените их в таблице компонентов структурной схемы.</translation>
    </message>
    <message>
      <source>It falls from 1 to about {least} near {time}, and then rises to {limit}.</source>
      <translation>Она убывает от 1 примерно до {least} около {time}, а затем возрастает до {limit}.</translation>
    </message>
    <message>
      <source>It falls from 1 to {limit}, with no visible dip below that.</source>
      <translation>Она убывает от 1 до {limit}, не опускаясь заметно ниже.</translation>
    </message>
    <message>
      <source>It falls short by {size}, or {share} of the target.</source>
      <translation>Не хватает {size}, или {share} требуемого значения.</translation>
    </message>
    <message>
      <source>It hardly matters: the long run and the curves differ by under 5 %</source>
      <translation>Почти не важно: установившиеся значения и кривые отличаются менее чем на 5 %</translation>
    </message>
    <message>
      <source>It has no failed state, so the block never fails.</source>
      <translation>В нём нет неработоспособных состояний, поэтому блок никогда не отказывает.</translation>
    </message>
    <message>
      <source>It is in state {second} if the first time ends at some {u} before {t}, and the second is longer than {rest}, which has the probability {survival}:</source>
      <translation>Он находится в состоянии {second}, если первое время истекло в некоторый момент {u} до {t}, а второе больше {rest}, вероятность чего равна {survival}:</translation>
    </message>
    <message>
      <source>It is in state {third} if both times have ended by {t}:</source>
      <translation>Он находится в состоянии {third}, если к моменту {t} истекли оба времени:</translation>
    </message>
    <message>
      <source>It is not in the structure. Write its name there to use it.</source>
      <translation>Его нет в структуре. Чтобы использовать, впишите туда его имя.</translation>
    </message>
    <message>
      <source>It is too long to read.</source>
      <translation>Выражение слишком громоздко.</translation>
    </message>
    <message>
      <source>It matters for the curves in time, but the long run differs by under 5 %</source>
      <translation>Важно для кривых во времени, но установившиеся значения отличаются менее чем на 5 %</translation>
    </message>
    <message>
      <source>It matters. {measure}: {own} with the laws, and {constant} with constant rates</source>
      <translation>Важно. {measure}: {own} с законами и {constant} с постоянными интенсивностями</translation>
    </message>
    <message>
      <source>It would be exact if each redundant block in the series had fewer units.</source>
      <translation>Решение было бы точным, если бы в каждом резервированном блоке было меньше элементов.</translation>
    </message>
    <message>
      <source>It would be exact if standbys, shared units and common causes tied fewer units together.</source>
      <translation>Решение было бы точным, если бы резерв замещением, общие элементы и отказы по общей причине связывали меньше элементов.</translation>
    </message>
    <message>
      <source>It would be exact with a crew for every unit, and units that fail while the system is down.</source>
      <translation>Решение было бы точным, если бы у каждого элемента была своя бригада, а элементы отказывали и при простое системы.</translation>
    </message>
    <message>
      <source>It would be exact with a crew for every unit.</source>
      <translation>Решение было бы точным, если бы у каждого элемента была своя бригада.</translation>
    </message>
    <message>
      <source>It would be exact with units that fail while the system is down.</source>
      <translation>Решение было бы точным, если бы элементы отказывали и при простое системы.</translation>
    </message>
    <message>
      <source>Iterating to the steady state</source>
      <translation>Итерации к стационарному режиму</translation>
    </message>
    <message>
      <source>Its blocks and states, with these rates</source>
      <translation>Её блоки и состояния с этими интенсивностями</translation>
    </message>
    <message>
      <source>Its characteristic equation has two real roots:</source>
      <translation>Его характеристическое уравнение имеет два действительных корня:</translation>
    </message>
    <message>
      <source>Its curve is the dashed one on the plot in 1(c), and its values are in the table there.</source>
      <translation>Эта кривая показана штриховой линией на графике в п. 1(в), её значения — в таблице там же.</translation>
    </message>
    <message>
      <source>Its error</source>
      <translation>Её погрешность</translation>
    </message>
    <message>
      <source>Its failed states: {states}.</source>
      <translation>Его неработоспособные состояния: {states}.</translation>
    </message>
    <message>
      <source>Its inspection is left out: a block has none.</source>
      <translation>Его контроль не перенесён: у блока контроля нет.</translation>
    </message>
    <message>
      <source>Its mean residual operating time, through its structure, is {mean} {unit}.</source>
      <translation>Его средняя остаточная наработка с учётом структуры равна {mean} {unit}.</translation>
    </message>
    <message>
      <source>Its parameter is {name}.</source>
      <translation>Параметр: {name}.</translation>
    </message>
    <message>
      <source>Its phases are left out: a block has none.</source>
      <translation>Её этапы опущены: у блока их нет.</translation>
    </message>
    <message>
      <source>Its places hold</source>
      <translation>В его местах</translation>
    </message>
    <message>
      <source>Its rates are converted from “{old}” to “{new}”.</source>
      <translation>Его интенсивности пересчитаны из «{old}» в «{new}».</translation>
    </message>
    <message>
      <source>Its rates are taken as they are: “{old}” cannot be converted to “{new}”.</source>
      <translation>Его интенсивности взяты как есть: «{old}» нельзя пересчитать в «{new}».</translation>
    </message>
    <message>
      <source>Its rewards and costs are left out: a block has none.</source>
      <translation>Его доходы и затраты не перенесены: у блока их нет.</translation>
    </message>
    <message>
      <source>Its roots are:</source>
      <translation>Его корни:</translation>
    </message>
    <message>
      <source>Its spares become hot: a diagram moves by its arcs while it waits too.</source>
      <translation>Его резерв становится нагруженным: граф переходит по своим дугам и в ожидании.</translation>
    </message>
    <message>
      <source>Its state diagram is drawn part by part.</source>
      <translation>Её граф состояний показывается по частям.</translation>
    </message>
    <message>
      <source>Its {percent}% life from new is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation>{percent}-процентный ресурс нового изделия — {exact} {unit}. Традиционная оценка — {customary} {unit}, её определяет группа {name}.</translation>
    </message>
    <message>
      <source>Its {percent}% residual operating time, through its structure, is {time} {unit}, and the mean one is {mean} {unit}.</source>
      <translation>Его {percent}%-ная остаточная наработка с учётом структуры равна {time} {unit}, а средняя — {mean} {unit}.</translation>
    </message>
    <message>
      <source>Keep my version</source>
      <translation>Оставить мою версию</translation>
    </message>
    <message>
      <source>Keep the system the same</source>
      <translation>Сохранить систему прежней</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Клавиши</translation>
    </message>
    <message>
      <source>Keys {keys}: {reason}</source>
      <translation>Решения {keys}: {reason}</translation>
    </message>
    <message>
      <source>Kolmogorov</source>
      <translation>Колмогорова</translation>
    </message>
    <message>
      <source>Kolmogorov equations</source>
      <translation>Уравнения Колмогорова</translation>
    </message>
    <message>
      <source>LaTeX source</source>
      <translation>Исходный текст LaTeX</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>Ярлыки</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Язык (Language)</translation>
    </message>
    <message>
      <source>Laplace</source>
      <translation>Лапласа</translation>
    </message>
    <message>
      <source>Laplace system</source>
      <translation>Система в изображениях</translation>
    </message>
    <message>
      <source>Laplace transforms</source>
      <translation>Изображения по Лапласу</translation>
    </message>
    <message>
      <source>Largest difference from the numeric PA(t): {value}.</source>
      <translation>Наибольшее расхождение с численной PA(t): {value}.</translation>
    </message>
    <message>
      <source>Last value</source>
      <translation>Последнее значение</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Позже</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Закон</translation>
    </message>
    <message>
      <source>Law of a life</source>
      <translation>Закон наработки</translation>
    </message>
    <message>
      <source>Laws do not add up as rates do.</source>
      <translation>Законы не складываются, как интенсивности.</translation>
    </message>
    <message>
      <source>Lay out</source>
      <translation>Расположить</translation>
    </message>
    <message>
      <source>Lay out left to right</source>
      <translation>Расположить слева направо</translation>
    </message>
    <message>
      <source>Lay out top down</source>
      <translation>Расположить сверху вниз</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>От</translation>
    </message>
    <message>
      <source>Leave the canvas</source>
      <translation>Покинуть холст</translation>
    </message>
    <message>
      <source>Left out, as a small change would leave the periods no common multiple: {names}.</source>
      <translation>Пропущены, так как при малом изменении у периодов не будет общего кратного: {names}.</translation>
    </message>
    <message>
      <source>Let the inspection move every state to the start state</source>
      <translation>Контроль переводит каждое состояние в начальное</translation>
    </message>
    <message>
      <source>Let {load} be the time to failure {i} of the whole product, and {strength} the element's life. The unconditional readiness weights term {i} of the readiness by</source>
      <translation>Пусть {load} — наработка всего изделия до отказа с номером {i}, а {strength} — ресурс элемента. В безусловной оперативной готовности слагаемое с номером {i} берётся с весом</translation>
    </message>
    <message>
      <source>Let {p} be the probability of state {i} at time {t}. A short time {step} later the system is in that state if it was there and has not left, or if it has just come from another state:</source>
      <translation>Пусть {p} — вероятность состояния {i} в момент {t}. Спустя малое время {step} система окажется в этом состоянии, если она была в нём и не покинула его или если только что перешла в него из другого:</translation>
    </message>
    <message>
      <source>Life from new</source>
      <translation>Полный ресурс</translation>
    </message>
    <message>
      <source>Life not ended</source>
      <translation>Ресурс не исчерпан</translation>
    </message>
    <message>
      <source>Life {number}</source>
      <translation>Наработка {number}</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Светлая</translation>
    </message>
    <message>
      <source>Like sets</source>
      <translation>Однотипных сечений</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Предел</translation>
    </message>
    <message>
      <source>Limit p</source>
      <translation>Предельная p</translation>
    </message>
    <message>
      <source>Limit probability</source>
      <translation>Предельная вероятность</translation>
    </message>
    <message>
      <source>Limit the repair crews to</source>
      <translation>Ремонтных бригад не более</translation>
    </message>
    <message>
      <source>Line {line} has no semicolon: check that the file is not cut short.</source>
      <translation>В строке {line} нет точки с запятой: проверьте, не обрезан ли файл.</translation>
    </message>
    <message>
      <source>List of arcs (.csv)…</source>
      <translation>Список дуг (.csv)…</translation>
    </message>
    <message>
      <source>Listed more than once, and taken for namesakes: {names}.</source>
      <translation>Указаны несколько раз и считаются полными тёзками: {names}.</translation>
    </message>
    <message>
      <source>Load and strength</source>
      <translation>Нагрузка и прочность</translation>
    </message>
    <message>
      <source>Load from disk</source>
      <translation>Загрузить с диска</translation>
    </message>
    <message>
      <source>Load it again</source>
      <translation>Загрузить заново</translation>
    </message>
    <message>
      <source>Load law</source>
      <translation>Закон нагрузки</translation>
    </message>
    <message>
      <source>Logarithmic</source>
      <translation>Лог. шкала</translation>
    </message>
    <message>
      <source>Long formulas and tables</source>
      <translation>Длинные формулы и таблицы</translation>
    </message>
    <message>
      <source>Long-run reward rate: {rate} per {unit}</source>
      <translation>Установившийся удельный доход: {rate} за 1 {unit}</translation>
    </message>
    <message>
      <source>Longest period for PFDavg ≤ {target}: {t} {unit}</source>
      <translation>Наибольший период для PFDavg ≤ {target}: {t} {unit}</translation>
    </message>
    <message>
      <source>Longest period for {target}: {t}</source>
      <translation>Наибольший период для {target}: {t}</translation>
    </message>
    <message>
      <source>Longest periods for {target}, each {factor} times the present one: {periods}</source>
      <translation>Наибольшие периоды для {target}, каждый равен нынешнему, умноженному на {factor}: {periods}</translation>
    </message>
    <message>
      <source>Look at: {places}.</source>
      <translation>Проверьте: {places}.</translation>
    </message>
    <message>
      <source>Low demand, PFDavg: {value} ({band})</source>
      <translation>Редкие запросы, PFDavg: {value} ({band})</translation>
    </message>
    <message>
      <source>Lower bound</source>
      <translation>Нижняя граница</translation>
    </message>
    <message>
      <source>Lower the priority of the component chosen in the table</source>
      <translation>Понизить приоритет компонента, выбранного в таблице</translation>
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
      <translation>MTTF при редких отказах</translation>
    </message>
    <message>
      <source>MTTF, any operable start</source>
      <translation>MTTF, из любого работоспособного</translation>
    </message>
    <message>
      <source>MTTF, {unit}</source>
      <translation>Наработка до отказа, {unit}</translation>
    </message>
    <message>
      <source>MTTF: {t} {unit}</source>
      <translation>Средняя наработка до отказа: {t} {unit}</translation>
    </message>
    <message>
      <source>MTTR</source>
      <translation>MTTR</translation>
    </message>
    <message>
      <source>MUT, MDT and MTBF cannot be bounded: none of the likeliest states leads to a failure.</source>
      <translation>Для MUT, MDT и MTBF нет границ: ни одно из наиболее вероятных состояний не ведёт к отказу.</translation>
    </message>
    <message>
      <source>Maintenance is due at the very start.</source>
      <translation>Обслуживание требуется с самого начала.</translation>
    </message>
    <message>
      <source>Maintenance periodicity</source>
      <translation>Периодичность ТО</translation>
    </message>
    <message>
      <source>Make it a plain component</source>
      <translation>Сделать обычным компонентом</translation>
    </message>
    <message>
      <source>Make it one of the five places of a bridge</source>
      <translation>Поставить на одно из пяти мест мостиковой схемы</translation>
    </message>
    <message>
      <source>Make it two out of three copies</source>
      <translation>Заменить тремя копиями по схеме «два из трёх»</translation>
    </message>
    <message>
      <source>Makes a new state {id}.</source>
      <translation>Будет создано состояние {id}.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Руководство</translation>
    </message>
    <message>
      <source>Mark as failed</source>
      <translation>Отметить как неработоспособное</translation>
    </message>
    <message>
      <source>Mark as operable</source>
      <translation>Отметить как работоспособное</translation>
    </message>
    <message>
      <source>Mark failure rates</source>
      <translation>Отметить интенсивности отказов</translation>
    </message>
    <message>
      <source>Mark states</source>
      <translation>Отметить состояния</translation>
    </message>
    <message>
      <source>Marking</source>
      <translation>Метка</translation>
    </message>
    <message>
      <source>Markov renewal equations</source>
      <translation>Уравнения марковского восстановления</translation>
    </message>
    <message>
      <source>Markov renewal equations by collocation</source>
      <translation>уравнения марковского восстановления, метод коллокации</translation>
    </message>
    <message>
      <source>Matrix form</source>
      <translation>Матричная форма</translation>
    </message>
    <message>
      <source>Matrix in code or text</source>
      <translation>Матрица в коде или тексте</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Среднее</translation>
    </message>
    <message>
      <source>Mean availability</source>
      <translation>Средняя готовность</translation>
    </message>
    <message>
      <source>Mean availability up to t = {t} {unit}: {mean}</source>
      <translation>Средняя готовность к моменту t = {t} {unit}: {mean}</translation>
    </message>
    <message>
      <source>Mean before truncation</source>
      <translation>Среднее до усечения</translation>
    </message>
    <message>
      <source>Mean down time (MDT)</source>
      <translation>Время простоя (MDT)</translation>
    </message>
    <message>
      <source>Mean downtime: {t} {unit}.</source>
      <translation>Средний простой: {t} {unit}.</translation>
    </message>
    <message>
      <source>Mean holding time of its source</source>
      <translation>Среднее время в исходном состоянии</translation>
    </message>
    <message>
      <source>Mean of the logarithm</source>
      <translation>Среднее логарифма</translation>
    </message>
    <message>
      <source>Mean over 0…t</source>
      <translation>Среднее за 0…t</translation>
    </message>
    <message>
      <source>Mean sojourn times before the first failure</source>
      <translation>Средние времена пребывания до первого отказа</translation>
    </message>
    <message>
      <source>Mean time before the first failure</source>
      <translation>Среднее время до первого отказа</translation>
    </message>
    <message>
      <source>Mean time to failure</source>
      <translation>Средняя наработка до отказа</translation>
    </message>
    <message>
      <source>Mean time to failure (MTTF)</source>
      <translation>Средняя наработка до отказа (MTTF)</translation>
    </message>
    <message>
      <source>Mean times, common cause, coverage, failure to start, proof tests</source>
      <translation>Средние времена, общая причина, покрытие, отказ при пуске, контрольные проверки</translation>
    </message>
    <message>
      <source>Mean unavailability</source>
      <translation>Средняя неготовность</translation>
    </message>
    <message>
      <source>Mean up time (MUT)</source>
      <translation>Наработка на отказ (MUT)</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Смысл</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Показатель</translation>
    </message>
    <message>
      <source>Mend it</source>
      <translation>Исправить</translation>
    </message>
    <message>
      <source>Merge like units</source>
      <translation>Объединять одинаковые элементы</translation>
    </message>
    <message>
      <source>Merging is exact: it saves states and changes no measure of the system.</source>
      <translation>Объединение точное: состояний становится меньше, а показатели системы не меняются.</translation>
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
      <translation>Минимальные сечения</translation>
    </message>
    <message>
      <source>Minimal restoration leaves the hazard rate as it was. With {definition}:</source>
      <translation>Минимальное восстановление не меняет интенсивности отказов. Обозначив {definition}, получаем:</translation>
    </message>
    <message>
      <source>Minus the sum of its row</source>
      <translation>Сумма строки со знаком минус</translation>
    </message>
    <message>
      <source>Misconception</source>
      <translation>Типичная ошибка</translation>
    </message>
    <message>
      <source>Misconceptions</source>
      <translation>Типичные ошибки</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Ещё</translation>
    </message>
    <message>
      <source>Most states are new, so all are laid out anew.</source>
      <translation>Большинство состояний новые, поэтому все расставлены заново.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Переместить</translation>
    </message>
    <message>
      <source>Move a phase</source>
      <translation>Переместить этап</translation>
    </message>
    <message>
      <source>Move by one pixel</source>
      <translation>Сдвинуть на один пиксель</translation>
    </message>
    <message>
      <source>Move it one place back</source>
      <translation>Сдвинуть на одно место назад</translation>
    </message>
    <message>
      <source>Move it one place on</source>
      <translation>Сдвинуть на одно место вперёд</translation>
    </message>
    <message>
      <source>Move label</source>
      <translation>Переместить подпись</translation>
    </message>
    <message>
      <source>Move the phase earlier</source>
      <translation>Переместить этап раньше</translation>
    </message>
    <message>
      <source>Move the phase later</source>
      <translation>Переместить этап позже</translation>
    </message>
    <message>
      <source>Move the selection, shape the selected arc, or pan</source>
      <translation>Сдвинуть выделенное или холст, изогнуть дугу</translation>
    </message>
    <message>
      <source>Move the value's slider</source>
      <translation>Сдвинуть ползунок значения</translation>
    </message>
    <message>
      <source>Moves to</source>
      <translation>Переходит в</translation>
    </message>
    <message>
      <source>Multiplied by</source>
      <translation>Множитель</translation>
    </message>
    <message>
      <source>Multiplied by the integrating factor {factor}, the left side is a derivative:</source>
      <translation>После умножения на интегрирующий множитель {factor} левая часть становится производной:</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Имя</translation>
    </message>
    <message>
      <source>Names are made one word: {names}.</source>
      <translation>Имена записаны одним словом: {names}.</translation>
    </message>
    <message>
      <source>Names that repeat are numbered, as components of their own: {names}.</source>
      <translation>Повторяющиеся имена пронумерованы как отдельные компоненты: {names}.</translation>
    </message>
    <message>
      <source>Narrow the bounds</source>
      <translation>Сузить границы</translation>
    </message>
    <message>
      <source>Near the allowed level</source>
      <translation>Вблизи допустимого уровня</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Требуется</translation>
    </message>
    <message>
      <source>New variants</source>
      <translation>Новые варианты</translation>
    </message>
    <message>
      <source>New variants…</source>
      <translation>Новые варианты…</translation>
    </message>
    <message>
      <source>Next document</source>
      <translation>Следующий документ</translation>
    </message>
    <message>
      <source>Next event</source>
      <translation>Следующее событие</translation>
    </message>
    <message>
      <source>No colour is left for: {names}</source>
      <translation>Не хватило цветов для: {names}</translation>
    </message>
    <message>
      <source>No colour of its own</source>
      <translation>Без своего цвета</translation>
    </message>
    <message>
      <source>No element runs out of restorations, so the product's life has no end.</source>
      <translation>Ни один элемент не исчерпывает восстановлений, поэтому ресурс изделия не ограничен.</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>Файлов пока нет</translation>
    </message>
    <message>
      <source>No form in symbols was found that holds at the model's values.</source>
      <translation>Не найдено формулы в общем виде, верной при значениях из модели.</translation>
    </message>
    <message>
      <source>No one state or arc is at fault: look at the diagram as a whole.</source>
      <translation>Ошибка не в отдельном состоянии или дуге: посмотрите на граф в целом.</translation>
    </message>
    <message>
      <source>No period keeps PFDavg within {target}</source>
      <translation>Ни при каком периоде PFDavg не укладывается в {target}</translation>
    </message>
    <message>
      <source>No period meets {target}</source>
      <translation>Никакой период не обеспечивает {target}</translation>
    </message>
    <message>
      <source>No periodicity follows from these states.</source>
      <translation>По этим состояниям периодичность определить нельзя.</translation>
    </message>
    <message>
      <source>No periodicity follows from these states: the model's own inspections shape the curves.</source>
      <translation>Из этих состояний периодичность не следует: форму кривых задаёт контроль самой модели.</translation>
    </message>
    <message>
      <source>No problems</source>
      <translation>Проблем нет</translation>
    </message>
    <message>
      <source>No problems. The diagram agrees with its blocks.</source>
      <translation>Замечаний нет. Граф соответствует структурной схеме.</translation>
    </message>
    <message>
      <source>No rate depends on a parameter, so there are no elasticities.</source>
      <translation>Интенсивности не зависят от параметров, поэтому эластичностей нет.</translation>
    </message>
    <message>
      <source>No rate or time uses these parameters, so they are not converted: {names}</source>
      <translation>Эти параметры не входят ни в интенсивности, ни во времена и не пересчитываются: {names}</translation>
    </message>
    <message>
      <source>No state is marked as failed yet. Choose a label, and say what it means.</source>
      <translation>Состояния отказа ещё не отмечены. Выберите ярлык и укажите, что он означает.</translation>
    </message>
    <message>
      <source>No state is marked as failed, and the file has no labels. Give state ids with --down or --up.</source>
      <translation>Состояния отказа не отмечены, а ярлыков в файле нет. Укажите идентификаторы состояний в --down или --up.</translation>
    </message>
    <message>
      <source>No state is marked as failed, so the system never fails:</source>
      <translation>Неработоспособных состояний нет, поэтому система никогда не отказывает:</translation>
    </message>
    <message>
      <source>No state is marked as failed. Choose one of these labels with --down or --up: {labels}.</source>
      <translation>Состояния отказа не отмечены. Укажите в --down или --up один из ярлыков: {labels}.</translation>
    </message>
    <message>
      <source>No state is marked as failed. Choose the failed states in the Labels tab.</source>
      <translation>Ни одно состояние не отмечено как неработоспособное. Выберите такие состояния на вкладке «Метки».</translation>
    </message>
    <message>
      <source>No state is marked as failed. Select a state and press Ctrl+Shift+F to mark it.</source>
      <translation>Ни одно состояние не отмечено как отказ. Выберите состояние и нажмите Ctrl+Shift+F.</translation>
    </message>
    <message>
      <source>No state is marked as operable, so the system has failed from the start:</source>
      <translation>Работоспособных состояний нет, поэтому система неработоспособна с самого начала:</translation>
    </message>
    <message>
      <source>No states.</source>
      <translation>Состояний нет.</translation>
    </message>
    <message>
      <source>No target is set.</source>
      <translation>Требование не задано.</translation>
    </message>
    <message>
      <source>No unit fails while the system is down.</source>
      <translation>Во время простоя системы элементы не отказывают.</translation>
    </message>
    <message>
      <source>No value of {name} gives {measure} = {target}</source>
      <translation>Никакое значение {name} не даёт {measure} = {target}</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <source>Not every inspection is drawn: see Analysis → Periodic inspection.</source>
      <translation>Показан не весь контроль: см. Анализ → Периодический контроль.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <source>Note: {problem}</source>
      <translation>Замечание: {problem}</translation>
    </message>
    <message>
      <source>Nothing else is repaired.</source>
      <translation>Остальное не восстанавливается.</translation>
    </message>
    <message>
      <source>Nothing is repaired.</source>
      <translation>Восстановления нет.</translation>
    </message>
    <message>
      <source>Numbering, layout, spelling and merging of like units make no difference.</source>
      <translation>Нумерация, расположение, написание имён и объединение одинаковых элементов роли не играют.</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Показатели</translation>
    </message>
    <message>
      <source>Numeric method: {method}.</source>
      <translation>Численный метод: {method}.</translation>
    </message>
    <message>
      <source>Of the reward models only the first, “{name}”, is read.</source>
      <translation>Из моделей доходов прочитана только первая, «{name}».</translation>
    </message>
    <message>
      <source>Of the reward structures only the first, “{name}”, is read, and not: {others}.</source>
      <translation>Из структур доходов прочитана только первая, «{name}»; не прочитаны: {others}.</translation>
    </message>
    <message>
      <source>Offer to &amp;generate the diagram from the blocks</source>
      <translation>Разрешить строить &amp;граф по структурной схеме</translation>
    </message>
    <message>
      <source>Older files are still in the folder; do not hand them out: {names}.</source>
      <translation>В папке остались прежние файлы; не раздавайте их: {names}.</translation>
    </message>
    <message>
      <source>On entry</source>
      <translation>При входе</translation>
    </message>
    <message>
      <source>One of two channels, with diagnostics and a proof test</source>
      <translation>Один из двух каналов, с диагностикой и контрольной проверкой</translation>
    </message>
    <message>
      <source>One repairable item</source>
      <translation>Один восстанавливаемый элемент</translation>
    </message>
    <message>
      <source>One unit</source>
      <translation>Один элемент</translation>
    </message>
    <message>
      <source>One unit in all its places, which waits only when it waits in all: {names}.</source>
      <translation>Один и тот же элемент во всех местах; он в резерве, только когда он в резерве везде: {names}.</translation>
    </message>
    <message>
      <source>Only forms in symbols are given, because there is no value for {names}.</source>
      <translation>Формулы даны только в общем виде, так как не заданы значения: {names}.</translation>
    </message>
    <message>
      <source>Only rename the unit</source>
      <translation>Только переименовать</translation>
    </message>
    <message>
      <source>Only the bracket can be 0, which gives:</source>
      <translation>В нуль может обратиться только скобка, откуда:</translation>
    </message>
    <message>
      <source>Only the chosen sheet is read.</source>
      <translation>Читается только выбранный лист.</translation>
    </message>
    <message>
      <source>Only the last terms, which hold the start, change:</source>
      <translation>Меняются только последние слагаемые — начальные вероятности:</translation>
    </message>
    <message>
      <source>Only the matrix and its parameters are read. Not used ({count}), by line: {lines}.</source>
      <translation>Прочитаны только матрица и её параметры. Не использовано ({count}), по строкам: {lines}.</translation>
    </message>
    <message>
      <source>Only the numbers are entered here.</source>
      <translation>Здесь вводятся только числа.</translation>
    </message>
    <message>
      <source>Only the time before the first failure counts. So the equations of the failed states are struck out of the Laplace system, and so are the remaining terms in their probabilities. The brackets of outgoing rates stay whole.</source>
      <translation>Учитывается только время до первого отказа. Поэтому из системы в изображениях вычёркиваем уравнения неработоспособных состояний, а в остальных — слагаемые с их вероятностями. Суммы исходящих интенсивностей в скобках не меняются.</translation>
    </message>
    <message>
      <source>Only the values change; the diagram is yours to draw</source>
      <translation>Изменятся только значения; граф вы рисуете сами</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Открыть</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
      <source>Open a diagram in another tab to add it here</source>
      <translation>Чтобы добавить граф, откройте его в другой вкладке</translation>
    </message>
    <message>
      <source>Open a list of components</source>
      <translation>Открыть список компонентов</translation>
    </message>
    <message>
      <source>Open a list of students</source>
      <translation>Открыть список студентов</translation>
    </message>
    <message>
      <source>Open a list…</source>
      <translation>Открыть список…</translation>
    </message>
    <message>
      <source>Open a model</source>
      <translation>Открыть модель</translation>
    </message>
    <message>
      <source>Open a table as a model of its own, and then add it to the blocks.</source>
      <translation>Откройте таблицу как отдельную модель, а затем добавьте её в схему.</translation>
    </message>
    <message>
      <source>Open a table of variants</source>
      <translation>Открыть таблицу вариантов</translation>
    </message>
    <message>
      <source>Open a table…</source>
      <translation>Открыть таблицу…</translation>
    </message>
    <message>
      <source>Open as a model</source>
      <translation>Открыть как модель</translation>
    </message>
    <message>
      <source>Open as a state diagram</source>
      <translation>Открыть как граф состояний</translation>
    </message>
    <message>
      <source>Open this scheme's model in a tab of its own</source>
      <translation>Открыть модель этой схемы в отдельной вкладке</translation>
    </message>
    <message>
      <source>OpenDocument spreadsheet</source>
      <translation>Электронная таблица ODS</translation>
    </message>
    <message>
      <source>Operable</source>
      <translation>Работоспособно</translation>
    </message>
    <message>
      <source>Operable or failed (Ctrl+Shift+F)</source>
      <translation>Работоспособно или отказ (Ctrl+Shift+F)</translation>
    </message>
    <message>
      <source>Orange</source>
      <translation>Оранжевый</translation>
    </message>
    <message>
      <source>Other elapsed times for which readiness is plotted, with semicolons</source>
      <translation>Другие значения наработки для графика оперативной готовности, через точку с запятой</translation>
    </message>
    <message>
      <source>Other files</source>
      <translation>Другие файлы</translation>
    </message>
    <message>
      <source>Other parts depend on the same unit: {names}.</source>
      <translation>От того же элемента зависят и другие части: {names}.</translation>
    </message>
    <message>
      <source>Other values</source>
      <translation>Другие значения</translation>
    </message>
    <message>
      <source>Otherwise each failed unit has a repairer of its own.</source>
      <translation>Иначе у каждого отказавшего элемента своя бригада.</translation>
    </message>
    <message>
      <source>Otherwise they come once, and the last goes on for ever</source>
      <translation>Иначе они проходят один раз, и последний длится вечно</translation>
    </message>
    <message>
      <source>PA(t) and R(t)</source>
      <translation>PA(t) и R(t)</translation>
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
      <translation>Отчёт PDF с моделью</translation>
    </message>
    <message>
      <source>PFD over the SIL bands</source>
      <translation>PFD и диапазоны SIL</translation>
    </message>
    <message>
      <source>PFDavg by period</source>
      <translation>Зависимость PFDavg от периода</translation>
    </message>
    <message>
      <source>PFDavg stays within {target} however long the period</source>
      <translation>PFDavg не превышает {target} при сколь угодно большом периоде</translation>
    </message>
    <message>
      <source>PFH counts every failure into a state that an inspection moves.</source>
      <translation>В PFH входит каждый отказ в состояние, из которого переводит контроль.</translation>
    </message>
    <message>
      <source>PFH leaves out detected failures: each is taken to trip the plant.</source>
      <translation>В PFH не входят обнаруженные отказы: считается, что каждый останавливает установку.</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Рисунок PNG</translation>
    </message>
    <message>
      <source>PRISM explicit model</source>
      <translation>Явная модель PRISM</translation>
    </message>
    <message>
      <source>PRISM language (.sm)…</source>
      <translation>Язык PRISM (.sm)…</translation>
    </message>
    <message>
      <source>PRISM model</source>
      <translation>Модель PRISM</translation>
    </message>
    <message>
      <source>PRISM or Storm transitions</source>
      <translation>Переходы PRISM или Storm</translation>
    </message>
    <message>
      <source>PRISM transitions (.tra)…</source>
      <translation>Переходы PRISM (.tra)…</translation>
    </message>
    <message>
      <source>Pages as PDF: {count}.</source>
      <translation>Страниц в PDF: {count}.</translation>
    </message>
    <message>
      <source>Pages as PDF: {count}; shown: {shown}.</source>
      <translation>Страниц в PDF: {count}; показано: {shown}.</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>Сдвинуть холст</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Parameter sweep</source>
      <translation>Перебор параметров</translation>
    </message>
    <message>
      <source>Parameter:</source>
      <translation>Параметр:</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <source>Parameters are replaced by their values.</source>
      <translation>Параметры заменены их значениями.</translation>
    </message>
    <message>
      <source>Parameters that differ in this phase, such as λ = 20λ; μ = 0</source>
      <translation>Параметры, которые на этом этапе иные, например λ = 20λ; μ = 0</translation>
    </message>
    <message>
      <source>Part 2 is left out: the model has too many states to start in each operable one.</source>
      <translation>Часть 2 опущена: в модели слишком много состояний, чтобы начинать из каждого работоспособного.</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Часть {number}</translation>
    </message>
    <message>
      <source>Partial fractions</source>
      <translation>Разложение на простейшие дроби</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <source>Paste a &amp;table of rates…</source>
      <translation>Вставить &amp;таблицу интенсивностей…</translation>
    </message>
    <message>
      <source>Paste a list of components</source>
      <translation>Вставка списка компонентов</translation>
    </message>
    <message>
      <source>Paste a list…</source>
      <translation>Вставить список…</translation>
    </message>
    <message>
      <source>Paste a table</source>
      <translation>Вставить таблицу</translation>
    </message>
    <message>
      <source>Paste a table of rates</source>
      <translation>Вставить таблицу интенсивностей</translation>
    </message>
    <message>
      <source>Paste values</source>
      <translation>Вставка значений</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Вставленная таблица</translation>
    </message>
    <message>
      <source>Peak of {name}</source>
      <translation>Максимум {name}</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Период</translation>
    </message>
    <message>
      <source>Period:</source>
      <translation>Период:</translation>
    </message>
    <message>
      <source>Periodic inspection</source>
      <translation>Периодический контроль</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Этап</translation>
    </message>
    <message>
      <source>Phase {number}</source>
      <translation>Этап {number}</translation>
    </message>
    <message>
      <source>Phase:</source>
      <translation>Этап:</translation>
    </message>
    <message>
      <source>Phases</source>
      <translation>Этапы</translation>
    </message>
    <message>
      <source>Phases are left out.</source>
      <translation>Этапы не учтены.</translation>
    </message>
    <message>
      <source>Pink</source>
      <translation>Розовый</translation>
    </message>
    <message>
      <source>Place states and join them with arcs.</source>
      <translation>Расставьте состояния и соедините их дугами.</translation>
    </message>
    <message>
      <source>Play one history on the diagram</source>
      <translation>Показать реализацию на графе</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Пуск или пауза</translation>
    </message>
    <message>
      <source>Play: shade the states by their probability over time</source>
      <translation>Пуск: закрашивать состояния по их вероятности с течением времени</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>График</translation>
    </message>
    <message>
      <source>Plot the readiness of the whole product</source>
      <translation>Показать оперативную готовность всего изделия</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Графики</translation>
    </message>
    <message>
      <source>Point availability</source>
      <translation>Функция готовности</translation>
    </message>
    <message>
      <source>Point unavailability</source>
      <translation>Функция неготовности</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Число точек</translation>
    </message>
    <message>
      <source>Points in all: {count}.</source>
      <translation>Всего баллов: {count}.</translation>
    </message>
    <message>
      <source>Points of the sweep</source>
      <translation>Точки перебора</translation>
    </message>
    <message>
      <source>Points set</source>
      <translation>Баллы</translation>
    </message>
    <message>
      <source>Points:</source>
      <translation>Точек:</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Предварительный просмотр</translation>
    </message>
    <message>
      <source>Previous document</source>
      <translation>Предыдущий документ</translation>
    </message>
    <message>
      <source>Probabilities</source>
      <translation>Вероятности</translation>
    </message>
    <message>
      <source>Probabilities below {floor} are not resolved: their digits may be wrong.</source>
      <translation>Вероятности меньше {floor} лежат за пределом точности: их цифры могут быть неверны.</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Вероятность</translation>
    </message>
    <message>
      <source>Probability of a failure by the end of the phases, at t = {t} {unit}: {p}</source>
      <translation>Вероятность отказа к концу этапов, при t = {t} {unit}: {p}</translation>
    </message>
    <message>
      <source>Probability of a failure by the end of the phases: {p}</source>
      <translation>Вероятность отказа к концу этапов: {p}</translation>
    </message>
    <message>
      <source>Probability of a failure in the first round of the phases: {p}</source>
      <translation>Вероятность отказа в первом цикле этапов: {p}</translation>
    </message>
    <message>
      <source>Probability of ever failing</source>
      <translation>Вероятность того, что отказ когда-либо наступит</translation>
    </message>
    <message>
      <source>Probability of the chosen states</source>
      <translation>Вероятность выбранных состояний</translation>
    </message>
    <message>
      <source>Probability of the first failure</source>
      <translation>Вероятность первого отказа</translation>
    </message>
    <message>
      <source>Probability that it comes first</source>
      <translation>Вероятность, что он наступит раньше</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Проблемы</translation>
    </message>
    <message>
      <source>Problems not listed: {count}.</source>
      <translation>Не показано замечаний: {count}.</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>Изделие</translation>
    </message>
    <message>
      <source>Product formula</source>
      <translation>Формула гибели и размножения</translation>
    </message>
    <message>
      <source>Product, customary</source>
      <translation>Изделие, традиционно</translation>
    </message>
    <message>
      <source>Product, exact</source>
      <translation>Изделие, точно</translation>
    </message>
    <message>
      <source>Products too long to read are left out.</source>
      <translation>Слишком длинные произведения опущены.</translation>
    </message>
    <message>
      <source>Promise</source>
      <translation>Гарантия простоя</translation>
    </message>
    <message>
      <source>Put the &amp;model inside, so that the report can be opened and marked</source>
      <translation>Вложить мо&amp;дель, чтобы отчёт можно было открыть и оценить</translation>
    </message>
    <message>
      <source>Putting this into the second leaves one equation of second order:</source>
      <translation>Подставив это во второе, получаем одно уравнение второго порядка:</translation>
    </message>
    <message>
      <source>Putting {other} from this into the first equation leaves one equation, with {start}:</source>
      <translation>Выразив отсюда {other} и подставив в первое уравнение, получаем одно уравнение с условием {start}:</translation>
    </message>
    <message>
      <source>R(t) in symbols</source>
      <translation>R(t) в общем виде</translation>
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
      <translation>Повысить приоритет компонента, выбранного в таблице</translation>
    </message>
    <message>
      <source>Random history</source>
      <translation>Случайная реализация</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Интенсивность</translation>
    </message>
    <message>
      <source>Rate matrix</source>
      <translation>Матрица</translation>
    </message>
    <message>
      <source>Rate or law</source>
      <translation>Интенсивность или закон</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Интенсивности</translation>
    </message>
    <message>
      <source>Rates and start probabilities whose value is 0 are left out of these formulas.</source>
      <translation>Нулевые интенсивности и начальные вероятности в эти формулы не входят.</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Читается как</translation>
    </message>
    <message>
      <source>Read as (type to correct)</source>
      <translation>Прочитано как (можно исправить)</translation>
    </message>
    <message>
      <source>Read the table again</source>
      <translation>Прочитать таблицу заново</translation>
    </message>
    <message>
      <source>Read the values of a homework from its table.</source>
      <translation>Возьмите значения из таблицы вариантов.</translation>
    </message>
    <message>
      <source>Read {example} as {number}</source>
      <translation>Читать {example} как {number}</translation>
    </message>
    <message>
      <source>Readiness</source>
      <translation>Оперативная готовность</translation>
    </message>
    <message>
      <source>Readiness K(τ, y)</source>
      <translation>Оперативная готовность K(τ, y)</translation>
    </message>
    <message>
      <source>Readiness of the product</source>
      <translation>Оперативная готовность изделия</translation>
    </message>
    <message>
      <source>Readiness of {name}</source>
      <translation>Опер. готовность: {name}</translation>
    </message>
    <message>
      <source>Reading the states and arcs</source>
      <translation>Чтение состояний и дуг</translation>
    </message>
    <message>
      <source>Reading {name}</source>
      <translation>Чтение {name}</translation>
    </message>
    <message>
      <source>Reattach arc</source>
      <translation>Пересоединить дугу</translation>
    </message>
    <message>
      <source>Reattach it</source>
      <translation>Присоединить к другому состоянию</translation>
    </message>
    <message>
      <source>Recommended periodicity: {t} {unit}</source>
      <translation>Рекомендуемая периодичность: {t} {unit}</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Восстановить</translation>
    </message>
    <message>
      <source>Recovery rate</source>
      <translation>Интенсивность реконфигурации</translation>
    </message>
    <message>
      <source>Recovery time</source>
      <translation>Время реконфигурации</translation>
    </message>
    <message>
      <source>Red</source>
      <translation>Красный</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <source>Redo: {step}</source>
      <translation>Повторить: {step}</translation>
    </message>
    <message>
      <source>Reference</source>
      <translation>Эталон</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>Безотказность</translation>
    </message>
    <message>
      <source>Reliability R(t)</source>
      <translation>Безотказность R(t)</translation>
    </message>
    <message>
      <source>Reliability of a repairable system</source>
      <translation>Надёжность восстанавливаемой системы</translation>
    </message>
    <message>
      <source>Reliability: the probability of no failure so far</source>
      <translation>Вероятность безотказной работы</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Замечания</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Убрать</translation>
    </message>
    <message>
      <source>Remove a life</source>
      <translation>Убрать наработку</translation>
    </message>
    <message>
      <source>Remove an element</source>
      <translation>Убрать элемент</translation>
    </message>
    <message>
      <source>Remove it</source>
      <translation>Убрать из схемы</translation>
    </message>
    <message>
      <source>Remove the element</source>
      <translation>Убрать элемент</translation>
    </message>
    <message>
      <source>Remove the inspection from the model</source>
      <translation>Убрать контроль из модели</translation>
    </message>
    <message>
      <source>Remove this life</source>
      <translation>Убрать эту наработку</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Переименовать</translation>
    </message>
    <message>
      <source>Rename a component</source>
      <translation>Переименовать компонент</translation>
    </message>
    <message>
      <source>Rename a parameter</source>
      <translation>Переименовать параметр</translation>
    </message>
    <message>
      <source>Rename a state</source>
      <translation>Переименовать состояние</translation>
    </message>
    <message>
      <source>Rename an element</source>
      <translation>Переименовать элемент</translation>
    </message>
    <message>
      <source>Rename state</source>
      <translation>Переименовать состояние</translation>
    </message>
    <message>
      <source>Rename the parameter</source>
      <translation>Переименовать параметр</translation>
    </message>
    <message>
      <source>Renewal</source>
      <translation>Восстановление</translation>
    </message>
    <message>
      <source>Renumber</source>
      <translation>Перенумеровать</translation>
    </message>
    <message>
      <source>Renumber in reading order</source>
      <translation>Перенумеровать в порядке чтения</translation>
    </message>
    <message>
      <source>Repair crews</source>
      <translation>Ремонтные бригады</translation>
    </message>
    <message>
      <source>Repair crews: {count}, given to the components in the order listed.</source>
      <translation>Ремонтных бригад: {count}; компоненты получают их в порядке перечисления.</translation>
    </message>
    <message>
      <source>Repair crews: {count}, shared evenly among the failed units.</source>
      <translation>Ремонтных бригад: {count}; они делятся поровну между отказавшими элементами.</translation>
    </message>
    <message>
      <source>Repair policy</source>
      <translation>Дисциплина восстановления</translation>
    </message>
    <message>
      <source>Repair rate</source>
      <translation>Инт. восстановления</translation>
    </message>
    <message>
      <source>Repeat the phases</source>
      <translation>Повторять этапы</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <source>Replace its marking, rate or text</source>
      <translation>Заменить его метку, интенсивность или текст</translation>
    </message>
    <message>
      <source>Replacement at a fixed age</source>
      <translation>Замена по наработке</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Отчёт…</translation>
    </message>
    <message>
      <source>Required life</source>
      <translation>Нужный ресурс</translation>
    </message>
    <message>
      <source>Reset arc shape</source>
      <translation>Сбросить форму дуги</translation>
    </message>
    <message>
      <source>Reset the panels</source>
      <translation>Сбросить расположение панелей</translation>
    </message>
    <message>
      <source>Reset to variant {key}</source>
      <translation>Вернуть значения варианта {key}</translation>
    </message>
    <message>
      <source>Residual life</source>
      <translation>Остаточный ресурс</translation>
    </message>
    <message>
      <source>Residual life of an airborne radio</source>
      <translation>Остаточный ресурс бортовой радиостанции</translation>
    </message>
    <message>
      <source>Residual life of one element</source>
      <translation>Остаточный ресурс одного элемента</translation>
    </message>
    <message>
      <source>Residual life of the product and of each group</source>
      <translation>Остаточный ресурс изделия и каждой группы</translation>
    </message>
    <message>
      <source>Residual life of the product and of its shortest-lived groups</source>
      <translation>Остаточный ресурс изделия и наименее долговечных групп</translation>
    </message>
    <message>
      <source>Residual operating time under load</source>
      <translation>Остаточная наработка с учётом нагрузки</translation>
    </message>
    <message>
      <source>Residual operating time, to the next failure</source>
      <translation>Остаточная наработка до следующего отказа</translation>
    </message>
    <message>
      <source>Restart</source>
      <translation>Сначала</translation>
    </message>
    <message>
      <source>Restoration</source>
      <translation>Восстановление</translation>
    </message>
    <message>
      <source>Restorations allowed: the least of these limits</source>
      <translation>Число восстановлений — наименьший из пределов</translation>
    </message>
    <message>
      <source>Restorations needed for {time}</source>
      <translation>Восст. для {time}</translation>
    </message>
    <message>
      <source>Restore everything</source>
      <translation>Восстанавливать всё</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результаты</translation>
    </message>
    <message>
      <source>Reverse arc</source>
      <translation>Развернуть дугу</translation>
    </message>
    <message>
      <source>Reward</source>
      <translation>Доход</translation>
    </message>
    <message>
      <source>Reward over 0…t</source>
      <translation>Доход за 0…t</translation>
    </message>
    <message>
      <source>Reward per time unit</source>
      <translation>Доход в единицу времени</translation>
    </message>
    <message>
      <source>Reward rate</source>
      <translation>Удельный доход</translation>
    </message>
    <message>
      <source>Rewards and costs are entered in the tables of states and of arcs.</source>
      <translation>Доходы и затраты вводятся в таблицах состояний и дуг.</translation>
    </message>
    <message>
      <source>Right value</source>
      <translation>Верное значение</translation>
    </message>
    <message>
      <source>Right-click a formula, a table or a plot</source>
      <translation>Правый щелчок по формуле, таблице, графику</translation>
    </message>
    <message>
      <source>Right-click to copy the form in symbols.</source>
      <translation>Формулу в общем виде можно скопировать правой кнопкой мыши.</translation>
    </message>
    <message>
      <source>Right: {count} of {total}. Double-click a file to see its findings on the diagram.</source>
      <translation>Верно: {count} из {total}. Дважды щёлкните файл, чтобы увидеть замечания на графе.</translation>
    </message>
    <message>
      <source>Roots</source>
      <translation>Корни</translation>
    </message>
    <message>
      <source>Roots and partial fractions</source>
      <translation>Корни и простейшие дроби</translation>
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given, with values put in.</source>
      <translation>При значениях из модели корни совпадают, поэтому дана предельная форма с подставленными значениями.</translation>
    </message>
    <message>
      <source>Roots meet at the model's values, so the limit form is given. It holds while {conditions}.</source>
      <translation>При значениях из модели корни совпадают, поэтому дана предельная форма. Она верна, пока {conditions}.</translation>
    </message>
    <message>
      <source>Round numbers are drawn from these ranges. No two variants get the same answer, and the same seed gives the same table.</source>
      <translation>Из этих диапазонов случайно выбираются круглые числа. Ответы вариантов не повторяются, а одно и то же зерно даёт одну и ту же таблицу.</translation>
    </message>
    <message>
      <source>Rows that are not read: {names}.</source>
      <translation>Не читаются строки: {names}.</translation>
    </message>
    <message>
      <source>Rows {top} to {bottom} and columns {left} to {right} of {matrix}:</source>
      <translation>Строки {top}–{bottom} и столбцы {left}–{right} матрицы {matrix}:</translation>
    </message>
    <message>
      <source>Run again</source>
      <translation>Запустить снова</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Число прогонов</translation>
    </message>
    <message>
      <source>Runs:</source>
      <translation>Прогонов:</translation>
    </message>
    <message>
      <source>Runs: {runs}. Seed: {seed}. Runs with a failure: {failed}.</source>
      <translation>Прогонов: {runs}. Зерно: {seed}. Прогонов с отказом: {failed}.</translation>
    </message>
    <message>
      <source>SIL band of PFDavg</source>
      <translation>Диапазон SIL по PFDavg</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Рисунок SVG</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>Безопасн.</translation>
    </message>
    <message>
      <source>Safety data sheet: λD and DC</source>
      <translation>Паспорт безопасности: λD и DC</translation>
    </message>
    <message>
      <source>Safety data sheet: λDU and λDD</source>
      <translation>Паспорт безопасности: λDU и λDD</translation>
    </message>
    <message>
      <source>Safety function</source>
      <translation>Функция безопасности</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <source>Save the answers</source>
      <translation>Сохранить ответы</translation>
    </message>
    <message>
      <source>Save the answers…</source>
      <translation>Сохранить ответы…</translation>
    </message>
    <message>
      <source>Save the changes to “{name}” before closing it?</source>
      <translation>Сохранить изменения в «{name}» перед закрытием?</translation>
    </message>
    <message>
      <source>Save the course</source>
      <translation>Сохранить курс</translation>
    </message>
    <message>
      <source>Save the course…</source>
      <translation>Сохранить курс…</translation>
    </message>
    <message>
      <source>Save the gradebook</source>
      <translation>Сохранить ведомость</translation>
    </message>
    <message>
      <source>Save the gradebook…</source>
      <translation>Сохранить ведомость…</translation>
    </message>
    <message>
      <source>Save the model</source>
      <translation>Сохранить модель</translation>
    </message>
    <message>
      <source>Save the questions</source>
      <translation>Сохранить вопросы</translation>
    </message>
    <message>
      <source>Save the report</source>
      <translation>Сохранить отчёт</translation>
    </message>
    <message>
      <source>Save the table…</source>
      <translation>Сохранить таблицу…</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>Сохранено в {path}</translation>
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
      <translation>Схемы</translation>
    </message>
    <message>
      <source>Schemes {keys} have no blocks, so their questions have no picture.</source>
      <translation>У схем {keys} нет блоков, поэтому в их вопросах нет рисунка.</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Баллы</translation>
    </message>
    <message>
      <source>Score, %</source>
      <translation>Оценка, %</translation>
    </message>
    <message>
      <source>Searching in higher precision</source>
      <translation>Поиск с повышенной точностью</translation>
    </message>
    <message>
      <source>Second parameter:</source>
      <translation>Второй параметр:</translation>
    </message>
    <message>
      <source>Second start</source>
      <translation>Второе начальное условие</translation>
    </message>
    <message>
      <source>Sections:</source>
      <translation>Разделы:</translation>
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
      <translation>Подбор значения</translation>
    </message>
    <message>
      <source>Select a state and type its marking. The ! at its shoulder makes it a failed state.</source>
      <translation>Выделите состояние и введите его метку. Кнопка ! над ним делает его состоянием отказа.</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Выделить всё</translation>
    </message>
    <message>
      <source>Select one state or arc, then type its marking or rate.</source>
      <translation>Выделите одно состояние или дугу и введите метку или интенсивность.</translation>
    </message>
    <message>
      <source>Select several</source>
      <translation>Выделить несколько</translation>
    </message>
    <message>
      <source>Select the group</source>
      <translation>Выделить группу</translation>
    </message>
    <message>
      <source>Select the group that holds it</source>
      <translation>Выделить группу, в которую входит блок</translation>
    </message>
    <message>
      <source>Select the nearest state that way</source>
      <translation>Выделить соседнее состояние</translation>
    </message>
    <message>
      <source>Select the next or previous state, arc or note</source>
      <translation>Перейти по состояниям, дугам, заметкам</translation>
    </message>
    <message>
      <source>Select the state with that number</source>
      <translation>Выделить состояние с этим номером</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Чувствительность</translation>
    </message>
    <message>
      <source>Separate units of one type</source>
      <translation>Разные элементы одного типа</translation>
    </message>
    <message>
      <source>Several arcs join these states. Change them in the table of arcs.</source>
      <translation>Эти состояния соединены несколькими дугами. Измените их в таблице дуг.</translation>
    </message>
    <message>
      <source>Several states are labelled init ({count}): each is equally likely at first.</source>
      <translation>Ярлык init есть у нескольких состояний ({count}): в начальный момент они равновероятны.</translation>
    </message>
    <message>
      <source>Shade the states by their probability at a time</source>
      <translation>Закрасить состояния по их вероятности в выбранный момент</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Доля</translation>
    </message>
    <message>
      <source>Share of the downtime</source>
      <translation>Доля простоя</translation>
    </message>
    <message>
      <source>Share of the failures</source>
      <translation>Доля отказов</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Shift+Enter starts a new line.</source>
      <translation>Shift+Enter начинает новую строку.</translation>
    </message>
    <message>
      <source>Shift+arrows</source>
      <translation>Shift+стрелки</translation>
    </message>
    <message>
      <source>Shortcuts</source>
      <translation>Клавиши и жесты</translation>
    </message>
    <message>
      <source>Show and type rates as mean times</source>
      <translation>Показывать и вводить интенсивности как средние времена</translation>
    </message>
    <message>
      <source>Show how the &amp;columns are read</source>
      <translation>Показать, как читаются стол&amp;бцы</translation>
    </message>
    <message>
      <source>Show the results</source>
      <translation>Показать результаты</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Имитация</translation>
    </message>
    <message>
      <source>Simulating</source>
      <translation>Идёт имитация</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Имитация</translation>
    </message>
    <message>
      <source>Sky blue</source>
      <translation>Голубой</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>Привязка к сетке</translation>
    </message>
    <message>
      <source>So the first is known, and the second follows from it:</source>
      <translation>Первая вероятность найдена, а вторая выражается через неё:</translation>
    </message>
    <message>
      <source>Sojourn T</source>
      <translation>Время T</translation>
    </message>
    <message>
      <source>Sojourn did not close properly, and these documents had unsaved changes:

{names}</source>
      <translation>Работа Sojourn завершилась аварийно, и в этих документах остались несохранённые изменения:

{names}</translation>
    </message>
    <message>
      <source>Sojourn model</source>
      <translation>Модель Sojourn</translation>
    </message>
    <message>
      <source>Solution in time</source>
      <translation>Решение во времени</translation>
    </message>
    <message>
      <source>Solving each subsystem</source>
      <translation>Расчёт каждой подсистемы</translation>
    </message>
    <message>
      <source>Solving the Laplace system gives each {p}:</source>
      <translation>Решив систему в изображениях, находим все {p}:</translation>
    </message>
    <message>
      <source>Solving the parts</source>
      <translation>Расчёт частей</translation>
    </message>
    <message>
      <source>Solving the renewal equations</source>
      <translation>Решение уравнений восстановления</translation>
    </message>
    <message>
      <source>Solving the system and transforming back gives the probability of being in an operable state:</source>
      <translation>Решив систему и перейдя к оригиналам, получаем вероятность работоспособного состояния:</translation>
    </message>
    <message>
      <source>Solving the system gives each probability as its weight over the sum of all weights:</source>
      <translation>Из системы получаем, что каждая вероятность равна своему весу, делённому на сумму всех весов:</translation>
    </message>
    <message>
      <source>Solving the system numerically gives the probability of being in an operable state:</source>
      <translation>Решив систему численно, получаем вероятность работоспособного состояния:</translation>
    </message>
    <message>
      <source>Some of your changes do not fit the new reading, and are left out. Undo brings them back.</source>
      <translation>Часть ваших изменений не подходит к новому прочтению и опущена. Отмена действия вернёт их.</translation>
    </message>
    <message>
      <source>Some rewards are negative. PRISM and Storm may refuse them, or give wrong results with them.</source>
      <translation>Некоторые доходы отрицательны. PRISM и Storm могут их отклонить или дать с ними неверные результаты.</translation>
    </message>
    <message>
      <source>Some roots lie close together and their terms nearly cancel. More digits are shown, and the ASCII text is a numeric series that does not cancel.</source>
      <translation>Некоторые корни близки, и их слагаемые почти взаимно уничтожаются. Показано больше цифр, а текст ASCII содержит числовой ряд без потери точности.</translation>
    </message>
    <message>
      <source>Something went wrong inside Sojourn. Your documents are still open and can be saved.</source>
      <translation>В Sojourn произошла внутренняя ошибка. Документы по-прежнему открыты, их можно сохранить.</translation>
    </message>
    <message>
      <source>Sound, damaged, failed</source>
      <translation>Исправен, повреждён, отказал</translation>
    </message>
    <message>
      <source>Sound, damaged, failed, with restoration</source>
      <translation>Исправен, повреждён, отказал — с восстановлением</translation>
    </message>
    <message>
      <source>Space+drag or middle-drag</source>
      <translation>Тянуть с пробелом или средней кнопкой</translation>
    </message>
    <message>
      <source>Standard deviation before truncation</source>
      <translation>Стандартное отклонение до усечения</translation>
    </message>
    <message>
      <source>Standard deviation of the logarithm</source>
      <translation>Стандартное отклонение логарифма</translation>
    </message>
    <message>
      <source>Standby rate</source>
      <translation>Инт. в резерве</translation>
    </message>
    <message>
      <source>Start as the model says</source>
      <translation>Как задано в модели</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Сделать начальным</translation>
    </message>
    <message>
      <source>Start here (Ctrl+1)</source>
      <translation>Сделать начальным (Ctrl+1)</translation>
    </message>
    <message>
      <source>Start in any operable state</source>
      <translation>Любое работоспособное</translation>
    </message>
    <message>
      <source>Start in state</source>
      <translation>Начальное состояние</translation>
    </message>
    <message>
      <source>Start probability</source>
      <translation>Начальная вероятность</translation>
    </message>
    <message>
      <source>Start probability…</source>
      <translation>Начальная вероятность…</translation>
    </message>
    <message>
      <source>Start with typed probabilities</source>
      <translation>Заданные вероятности</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Состояние</translation>
    </message>
    <message>
      <source>State diagram</source>
      <translation>Граф состояний</translation>
    </message>
    <message>
      <source>State diagrams of components not shown: {count}.</source>
      <translation>Не показано графов состояний компонентов: {count}.</translation>
    </message>
    <message>
      <source>State diagrams of repairable systems, with their equations, availability and MTTF. MIT licence.</source>
      <translation>Графы состояний восстанавливаемых систем: уравнения, коэффициент готовности и средняя наработка до отказа. Лицензия MIT.</translation>
    </message>
    <message>
      <source>State probabilities</source>
      <translation>Вероятности состояний</translation>
    </message>
    <message>
      <source>State {state} starts from {start}, and its equation is:</source>
      <translation>Для состояния {state} начальное условие {start}, а уравнение имеет вид:</translation>
    </message>
    <message>
      <source>State: what has failed</source>
      <translation>Состояние: что отказало</translation>
    </message>
    <message>
      <source>States</source>
      <translation>Состояния</translation>
    </message>
    <message>
      <source>States that differ only in which of some like units have failed are merged.</source>
      <translation>Состояния, которые различаются лишь тем, какие из одинаковых элементов отказали, объединены.</translation>
    </message>
    <message>
      <source>States {first} and {other} exchange, so their equations are solved together:</source>
      <translation>Между состояниями {first} и {other} есть переходы в обе стороны, поэтому их уравнения решаем совместно:</translation>
    </message>
    <message>
      <source>States, in order: {ids}</source>
      <translation>Состояния по порядку: {ids}</translation>
    </message>
    <message>
      <source>States:</source>
      <translation>Состояния:</translation>
    </message>
    <message>
      <source>States: {count}</source>
      <translation>Состояний: {count}</translation>
    </message>
    <message>
      <source>States: {count} (with merging: {other})</source>
      <translation>Состояний: {count} (с объединением: {other})</translation>
    </message>
    <message>
      <source>States: {count} (without merging: {other})</source>
      <translation>Состояний: {count} (без объединения: {other})</translation>
    </message>
    <message>
      <source>States: {count}.</source>
      <translation>Состояний: {count}.</translation>
    </message>
    <message>
      <source>States: {count}; without merging: {apart}.</source>
      <translation>Состояний: {count}; без объединения: {apart}.</translation>
    </message>
    <message>
      <source>States: {states}, of them operable: {operable}. Arcs: {arcs}.</source>
      <translation>Состояний: {states}, из них работоспособных: {operable}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>States: {states}, of which failed: {failed}. Arcs: {arcs}.</source>
      <translation>Состояний: {states}, из них неработоспособных: {failed}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>States: {states}. Arcs: {arcs}.</source>
      <translation>Состояний: {states}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>Stationary mean</source>
      <translation>Стац. среднее</translation>
    </message>
    <message>
      <source>Stationary {percent}</source>
      <translation>Стац. {percent}</translation>
    </message>
    <message>
      <source>Steady state</source>
      <translation>Стационарный режим</translation>
    </message>
    <message>
      <source>Steady-state availability</source>
      <translation>Коэффициент готовности</translation>
    </message>
    <message>
      <source>Steady-state probabilities</source>
      <translation>Стационарные вероятности</translation>
    </message>
    <message>
      <source>Stepping through time</source>
      <translation>Расчёт по времени</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Остановить</translation>
    </message>
    <message>
      <source>Storm explicit model</source>
      <translation>Явная модель Storm</translation>
    </message>
    <message>
      <source>Storm model (.drn)…</source>
      <translation>Модель Storm (.drn)…</translation>
    </message>
    <message>
      <source>Storm transitions (.tra)…</source>
      <translation>Переходы Storm (.tra)…</translation>
    </message>
    <message>
      <source>Strike out the failed states</source>
      <translation>Вычеркнуть состояния отказа</translation>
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
      <translation>Студенты</translation>
    </message>
    <message>
      <source>Students who sent nothing: {count} ({names})</source>
      <translation>Студентов, ничего не сдавших: {count} ({names})</translation>
    </message>
    <message>
      <source>Students with another variant than before: {names}.</source>
      <translation>Студенты, у которых изменился вариант: {names}.</translation>
    </message>
    <message>
      <source>Students: {count}</source>
      <translation>Студентов: {count}</translation>
    </message>
    <message>
      <source>Studies</source>
      <translation>Исследования</translation>
    </message>
    <message>
      <source>Subsystem</source>
      <translation>Подсистема</translation>
    </message>
    <message>
      <source>Such as 3, 4 or 3–8, or a dash for none. You can also mark them on the diagram.</source>
      <translation>Например, 3, 4 или 3–8; прочерк, если их нет. Их можно отметить и на графе.</translation>
    </message>
    <message>
      <source>Such as 30 min or 6 h</source>
      <translation>Например, 30 мин или 6 ч</translation>
    </message>
    <message>
      <source>Survival, {horizon}</source>
      <translation>Вероятность, {horizon}</translation>
    </message>
    <message>
      <source>Sweeping</source>
      <translation>Идёт перебор</translation>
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
      <translation>Tab, Shift+Tab или Enter в параметрах</translation>
    </message>
    <message>
      <source>Tab-separated table</source>
      <translation>Таблица с табуляцией</translation>
    </message>
    <message>
      <source>Table of phases</source>
      <translation>Таблица этапов</translation>
    </message>
    <message>
      <source>Table of results</source>
      <translation>Таблица результатов</translation>
    </message>
    <message>
      <source>Table of states</source>
      <translation>Таблица состояний</translation>
    </message>
    <message>
      <source>Table {number}</source>
      <translation>Таблица {number}</translation>
    </message>
    <message>
      <source>Table {number}.</source>
      <translation>Таблица {number}.</translation>
    </message>
    <message>
      <source>Take a variant</source>
      <translation>Взять вариант</translation>
    </message>
    <message>
      <source>Take a variant…</source>
      <translation>Взять вариант…</translation>
    </message>
    <message>
      <source>Take the rates</source>
      <translation>Взять интенсивности</translation>
    </message>
    <message>
      <source>Take the scheme too</source>
      <translation>Взять и схему</translation>
    </message>
    <message>
      <source>Take variant {key}</source>
      <translation>Взять вариант {key}</translation>
    </message>
    <message>
      <source>Tar&amp;get:</source>
      <translation>Тре&amp;бование:</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Цель</translation>
    </message>
    <message>
      <source>Target PFDavg:</source>
      <translation>Целевое PFDavg:</translation>
    </message>
    <message>
      <source>Target:</source>
      <translation>Цель:</translation>
    </message>
    <message>
      <source>Task</source>
      <translation>Задание</translation>
    </message>
    <message>
      <source>Tasks</source>
      <translation>Требуется</translation>
    </message>
    <message>
      <source>Tasks and points</source>
      <translation>Задания и баллы</translation>
    </message>
    <message>
      <source>Tasks and points…</source>
      <translation>Задания и баллы…</translation>
    </message>
    <message>
      <source>Technical</source>
      <translation>Техн.</translation>
    </message>
    <message>
      <source>Ten of twelve different generators: too many states to draw</source>
      <translation>Десять из двенадцати разных генераторов: граф слишком велик</translation>
    </message>
    <message>
      <source>Test coverage</source>
      <translation>Охват проверки</translation>
    </message>
    <message>
      <source>Test period</source>
      <translation>Период проверок</translation>
    </message>
    <message>
      <source>Test periods are entered in the table of components, under Columns.</source>
      <translation>Периоды проверок задаются в таблице компонентов, в меню «Столбцы».</translation>
    </message>
    <message>
      <source>Test {number}: coverage</source>
      <translation>Проверка {number}: охват</translation>
    </message>
    <message>
      <source>Test {number}: first time</source>
      <translation>Проверка {number}: первый раз</translation>
    </message>
    <message>
      <source>Test {number}: period</source>
      <translation>Проверка {number}: период</translation>
    </message>
    <message>
      <source>Tests ({names}): a failure is known at once with probability DC, and otherwise hidden, marked ?, until a test finds it. Tests take no time; a partial one finds the same failures each time. What is found goes to repair, or is sound at once if there is no repair.</source>
      <translation>Проверки ({names}): с вероятностью DC отказ обнаруживается сразу, иначе он скрыт и помечен знаком ?, пока его не найдёт проверка. Проверки мгновенны; частичная каждый раз находит одни и те же отказы. Найденное идёт на восстановление, а если его нет, сразу становится исправным.</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Текст</translation>
    </message>
    <message>
      <source>That is</source>
      <translation>То есть</translation>
    </message>
    <message>
      <source>That is an availability of at least {share} over the period.</source>
      <translation>Это готовность за период не ниже {share}.</translation>
    </message>
    <message>
      <source>That is the least that the bounds allow.</source>
      <translation>Это наименьшее значение, которое допускают границы.</translation>
    </message>
    <message>
      <source>That is the shortest period; the others change in proportion.</source>
      <translation>Это наименьший из периодов; остальные меняются пропорционально.</translation>
    </message>
    <message>
      <source>That is too few, so a generalised eigenvector is found from {system}:</source>
      <translation>Их не хватает, поэтому из системы {system} находим присоединённый вектор:</translation>
    </message>
    <message>
      <source>That is {share} of the PFDavg that is allowed.</source>
      <translation>Это {share} от допустимой PFDavg.</translation>
    </message>
    <message>
      <source>The &amp;rows of the matrix are the targets</source>
      <translation>С&amp;троки матрицы — конечные состояния</translation>
    </message>
    <message>
      <source>The Laplace transform turns each derivative into {image}, and the equations become algebraic:</source>
      <translation>Преобразование Лапласа переводит каждую производную в {image}, и уравнения становятся алгебраическими:</translation>
    </message>
    <message>
      <source>The Laplace transform turns the derivative of each probability into {image}. The last term of each equation is the state's probability at the start:</source>
      <translation>Преобразование Лапласа переводит производную каждой вероятности в {image}. Последнее слагаемое каждого уравнения — начальная вероятность состояния:</translation>
    </message>
    <message>
      <source>The Laplace transforms in symbols</source>
      <translation>Изображения в общем виде</translation>
    </message>
    <message>
      <source>The MTTF and the plots start in any operable state, each as likely as the others.</source>
      <translation>MTTF и графики рассчитаны при равновероятном начале из любого работоспособного состояния.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start in state {id}.</source>
      <translation>MTTF и графики рассчитаны из состояния {id}.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start with every unit sound.</source>
      <translation>MTTF и графики рассчитаны при условии, что вначале все элементы исправны.</translation>
    </message>
    <message>
      <source>The MTTF and the plots start with the model's start probabilities.</source>
      <translation>MTTF и графики рассчитаны при начальных вероятностях модели.</translation>
    </message>
    <message>
      <source>The MTTF in symbols</source>
      <translation>MTTF в общем виде</translation>
    </message>
    <message>
      <source>The MTTF is above {low}, with no upper bound: none of the likeliest states leads to a failure.</source>
      <translation>Средняя наработка до отказа больше {low}, верхней границы нет: ни одно из наиболее вероятных состояний не ведёт к отказу.</translation>
    </message>
    <message>
      <source>The MTTF is finite but above 1e308, the largest number that can be shown.</source>
      <translation>Средняя наработка до отказа конечна, но больше 1e308 — наибольшего числа, которое можно показать.</translation>
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come.</source>
      <translation>Средняя наработка до отказа бесконечна: отказ может не наступить.</translation>
    </message>
    <message>
      <source>The MTTF is infinite: failure may never come. The probability that it does is {probability}.</source>
      <translation>Средняя наработка до отказа бесконечна: отказ может не наступить. Вероятность того, что он наступит, равна {probability}.</translation>
    </message>
    <message>
      <source>The MTTF is not found: {reason}.</source>
      <translation>MTTF не найдена: {reason}.</translation>
    </message>
    <message>
      <source>The answers</source>
      <translation>Ответы</translation>
    </message>
    <message>
      <source>The answers are written to {name}.</source>
      <translation>Ответы записаны в {name}.</translation>
    </message>
    <message>
      <source>The answers, sheets and keys are written to {folder}.</source>
      <translation>Ответы, задания и решения записаны в {folder}.</translation>
    </message>
    <message>
      <source>The arcs</source>
      <translation>Дуги</translation>
    </message>
    <message>
      <source>The availability and the downtime are long-run averages. A year is 8760 h.</source>
      <translation>Коэффициент готовности и простой — средние за длительное время. В году 8760 ч.</translation>
    </message>
    <message>
      <source>The availability is the sum over the operable states:</source>
      <translation>Коэффициент готовности равен сумме вероятностей работоспособных состояний:</translation>
    </message>
    <message>
      <source>The band is the numeric target alone, and no certification: a SIL also asks for fault tolerance, systematic capability and a safety life cycle.</source>
      <translation>Диапазон — это только числовая цель, а не сертификация: SIL требует также отказоустойчивости, стойкости к систематическим отказам и жизненного цикла безопасности.</translation>
    </message>
    <message>
      <source>The best that {name} alone can give is {measure} = {best}.</source>
      <translation>Лучшее, что даёт изменение одного лишь {name}: {measure} = {best}.</translation>
    </message>
    <message>
      <source>The best time to maintain is when state {second} is most likely. Its probability is 0 at the start and tends to 0, so it is greatest where its derivative is 0:</source>
      <translation>Обслуживание лучше всего проводить, когда состояние {second} наиболее вероятно. Его вероятность равна 0 в начальный момент и стремится к 0, поэтому она наибольшая там, где производная равна 0:</translation>
    </message>
    <message>
      <source>The bundled schemes are examples only, to be replaced by your course's own.</source>
      <translation>Встроенные схемы — лишь примеры: замените их схемами своего курса.</translation>
    </message>
    <message>
      <source>The canvas holds at most {states} states and {arcs} arcs.</source>
      <translation>Холст заполнен: предел состояний — {states}, дуг — {arcs}.</translation>
    </message>
    <message>
      <source>The cases side by side</source>
      <translation>Сопоставление случаев</translation>
    </message>
    <message>
      <source>The chain has several closed classes, so A depends on the start.</source>
      <translation>В цепи несколько замкнутых классов, поэтому A зависит от начальных условий.</translation>
    </message>
    <message>
      <source>The chance of each allowance</source>
      <translation>Вероятность для каждого допустимого простоя</translation>
    </message>
    <message>
      <source>The chance of failing in each phase</source>
      <translation>Вероятность отказа на каждом этапе</translation>
    </message>
    <message>
      <source>The check was cancelled.</source>
      <translation>Проверка отменена.</translation>
    </message>
    <message>
      <source>The class</source>
      <translation>Группа</translation>
    </message>
    <message>
      <source>The class…</source>
      <translation>Группа…</translation>
    </message>
    <message>
      <source>The clipboard does not hold a piece of a diagram.</source>
      <translation>В буфере обмена нет фрагмента графа.</translation>
    </message>
    <message>
      <source>The clipboard holds no matrix, table or piece of a diagram.</source>
      <translation>В буфере обмена нет ни матрицы, ни таблицы, ни части графа.</translation>
    </message>
    <message>
      <source>The closed forms appear here as you draw.</source>
      <translation>Формулы появятся здесь по мере рисования.</translation>
    </message>
    <message>
      <source>The column for each parameter</source>
      <translation>Столбец для каждого параметра</translation>
    </message>
    <message>
      <source>The column for each parameter:</source>
      <translation>Столбец для каждого параметра:</translation>
    </message>
    <message>
      <source>The comparison loses its case that starts in the former state {state}.</source>
      <translation>Из сравнения убран случай с началом в прежнем состоянии {state}.</translation>
    </message>
    <message>
      <source>The components</source>
      <translation>Компоненты</translation>
    </message>
    <message>
      <source>The computation was cancelled.</source>
      <translation>Вычисление отменено.</translation>
    </message>
    <message>
      <source>The correction of “{heading}” to “{text}” does not fit this table.</source>
      <translation>Исправление «{heading}» на «{text}» не подходит к этой таблице.</translation>
    </message>
    <message>
      <source>The cost of each arc, times its rate, is added to the reward of the state that it leaves.</source>
      <translation>Затраты каждой дуги, умноженные на её интенсивность, прибавлены к доходу состояния, из которого она выходит.</translation>
    </message>
    <message>
      <source>The cost or reward rate is highest, {rate}, at {name} = {value}</source>
      <translation>Затраты или доход в единицу времени наибольшие, {rate}, при {name} = {value}</translation>
    </message>
    <message>
      <source>The cost or reward rate is lowest, {rate}, at {name} = {value}</source>
      <translation>Затраты или доход в единицу времени наименьшие, {rate}, при {name} = {value}</translation>
    </message>
    <message>
      <source>The costs and colours of these former arcs are lost: {arcs}.</source>
      <translation>Потеряны затраты и цвета прежних дуг: {arcs}.</translation>
    </message>
    <message>
      <source>The course is saved in {folder}.</source>
      <translation>Курс сохранён в {folder}.</translation>
    </message>
    <message>
      <source>The course's &amp;name:</source>
      <translation>&amp;Название курса:</translation>
    </message>
    <message>
      <source>The course's name, and the list of students</source>
      <translation>Название курса и список студентов</translation>
    </message>
    <message>
      <source>The curve is so flat here that the time is known only to a relative error of {error}.</source>
      <translation>Кривая здесь настолько пологая, что время найдено лишь с относительной погрешностью {error}.</translation>
    </message>
    <message>
      <source>The curves appear when the bounds have narrowed, or you stop that.</source>
      <translation>Кривые появятся, когда границы сузятся или вы остановите расчёт.</translation>
    </message>
    <message>
      <source>The curves appear when the model has numbers.</source>
      <translation>Кривые появятся, когда модель будет рассчитана.</translation>
    </message>
    <message>
      <source>The density and the hazard rate</source>
      <translation>Плотность и интенсивность отказов</translation>
    </message>
    <message>
      <source>The density and the hazard rate leave out failures at the instant when a phase begins.</source>
      <translation>Плотность и интенсивность отказов не учитывают отказы в момент начала этапа.</translation>
    </message>
    <message>
      <source>The density and the hazard rate leave out failures that an inspection itself causes.</source>
      <translation>Плотность и интенсивность отказов не учитывают отказов, вызванных самим контролем.</translation>
    </message>
    <message>
      <source>The diagonal is rounded. It is not used: the other rates are taken as they stand.</source>
      <translation>Диагональ округлена и не используется: остальные интенсивности взяты как есть.</translation>
    </message>
    <message>
      <source>The diagonal of a matrix of mean times is not used.</source>
      <translation>Диагональ матрицы средних времён не используется.</translation>
    </message>
    <message>
      <source>The diagonal of state {id} may hide a missing arc out of it, of rate {rate}.</source>
      <translation>Диагональ состояния {id} может скрывать пропущенную дугу из него с интенсивностью {rate}.</translation>
    </message>
    <message>
      <source>The diagram has several closed classes, so these equations have many solutions. Each class is weighted by the probability of ending in it.</source>
      <translation>В графе несколько замкнутых классов, поэтому у этих уравнений много решений. Каждый класс берётся с весом, равным вероятности попасть в него.</translation>
    </message>
    <message>
      <source>The diagram has the rates of variant {key}.</source>
      <translation>Графу заданы интенсивности варианта {key}.</translation>
    </message>
    <message>
      <source>The diagram is on the clipboard.</source>
      <translation>Граф скопирован в буфер обмена.</translation>
    </message>
    <message>
      <source>The diagram is too large for a page, so its long groups are shortened.</source>
      <translation>Схема не помещается на странице, поэтому её длинные группы сокращены.</translation>
    </message>
    <message>
      <source>The diagram is too large to be read on a page.</source>
      <translation>Рисунок слишком велик, чтобы прочесть его на странице.</translation>
    </message>
    <message>
      <source>The diagram is too large to be read on a page. The table of rates lists its arcs.</source>
      <translation>Граф слишком велик, чтобы прочесть его на странице. Его дуги перечислены в таблице интенсивностей.</translation>
    </message>
    <message>
      <source>The diagram uses no parameters yet, so it gets the row's rates under their own names.</source>
      <translation>В графе ещё нет параметров, поэтому интенсивности из строки добавятся под своими именами.</translation>
    </message>
    <message>
      <source>The edges have: {names}</source>
      <translation>У рёбер есть: {names}</translation>
    </message>
    <message>
      <source>The elements</source>
      <translation>Элементы</translation>
    </message>
    <message>
      <source>The equations appear here as you draw.</source>
      <translation>Уравнения появятся здесь по мере рисования.</translation>
    </message>
    <message>
      <source>The equations are the same as in the phase before.</source>
      <translation>Уравнения те же, что на предыдущем этапе.</translation>
    </message>
    <message>
      <source>The error of a chance is within {relative} of itself, plus {absolute}.</source>
      <translation>Погрешность вероятности не больше {relative} от её значения плюс {absolute}.</translation>
    </message>
    <message>
      <source>The excess is {size} a year, or {share} of the allowed downtime.</source>
      <translation>Превышение — {size} в год, или {share} допустимого простоя.</translation>
    </message>
    <message>
      <source>The exercises are written to {folder}.</source>
      <translation>Упражнения записаны в {folder}.</translation>
    </message>
    <message>
      <source>The feedback is written to {folder}.</source>
      <translation>Отзывы записаны в {folder}.</translation>
    </message>
    <message>
      <source>The file could not be marked: {reason}</source>
      <translation>Файл не удалось оценить: {reason}</translation>
    </message>
    <message>
      <source>The file was changed on the disk and cannot be read: {reason}</source>
      <translation>Файл изменился на диске, и прочитать его не удаётся: {reason}</translation>
    </message>
    <message>
      <source>The first equation gives {other}:</source>
      <translation>Из первого уравнения выражаем {other}:</translation>
    </message>
    <message>
      <source>The first failure, by phase</source>
      <translation>Первый отказ по этапам</translation>
    </message>
    <message>
      <source>The folder of diagrams to check</source>
      <translation>Папка с графами для проверки</translation>
    </message>
    <message>
      <source>The form in symbols</source>
      <translation>Формула в общем виде</translation>
    </message>
    <message>
      <source>The format has no start probabilities: other tools see only that several states are labelled init. Sojourn keeps them in labels such as init_0p25.</source>
      <translation>В этом формате нет начальных вероятностей: другие программы увидят лишь несколько состояний с ярлыком init. Sojourn хранит вероятности в ярлыках вида init_0p25.</translation>
    </message>
    <message>
      <source>The formula is left out for its length.</source>
      <translation>Формула опущена из-за её длины.</translation>
    </message>
    <message>
      <source>The formulas, {count} in all, are left out for their length.</source>
      <translation>Формулы (всего {count}) опущены из-за их длины.</translation>
    </message>
    <message>
      <source>The general solution is the sum of their exponentials:</source>
      <translation>Общее решение есть сумма соответствующих экспонент:</translation>
    </message>
    <message>
      <source>The general solution is the sum of these solutions, each with a constant:</source>
      <translation>Общее решение есть сумма этих решений с произвольными постоянными:</translation>
    </message>
    <message>
      <source>The general solution is their exponentials plus a particular one like the right side:</source>
      <translation>Общее решение есть сумма соответствующих экспонент и частного решения того же вида, что и правая часть:</translation>
    </message>
    <message>
      <source>The gradebook is written to {name}.</source>
      <translation>Ведомость записана в {name}.</translation>
    </message>
    <message>
      <source>The graph is birth–death: each probability is the first one times the forward rates over the backward rates.</source>
      <translation>Граф представляет собой схему гибели и размножения: каждая вероятность равна первой, умноженной на отношение произведений прямых и обратных интенсивностей.</translation>
    </message>
    <message>
      <source>The groups of the diagram, from the outermost in</source>
      <translation>Группы схемы, от внешней к внутренним</translation>
    </message>
    <message>
      <source>The imaginary part of a complex pair is the angular frequency of its terms:</source>
      <translation>Мнимая часть комплексной пары — это круговая частота её слагаемых:</translation>
    </message>
    <message>
      <source>The initial conditions are:</source>
      <translation>Начальные условия:</translation>
    </message>
    <message>
      <source>The inspection does nothing in the new states: {states}.</source>
      <translation>В новых состояниях контроль ничего не делает: {states}.</translation>
    </message>
    <message>
      <source>The inspection is extended to states {states}.</source>
      <translation>Контроль распространён на состояния {states}.</translation>
    </message>
    <message>
      <source>The inspection is left out: the file describes the system as if it were never inspected.</source>
      <translation>Контроль опущен: файл описывает систему без контроля.</translation>
    </message>
    <message>
      <source>The inspection is removed: it needs a diagram small enough to draw.</source>
      <translation>Контроль удалён: для него граф должен быть достаточно мал, чтобы его нарисовать.</translation>
    </message>
    <message>
      <source>The inspection's moves from these former states are lost: {states}.</source>
      <translation>Потеряны переходы при контроле из прежних состояний: {states}.</translation>
    </message>
    <message>
      <source>The inspections are left out: the file describes the system as if it were never inspected.</source>
      <translation>Все виды контроля опущены: файл описывает систему без контроля.</translation>
    </message>
    <message>
      <source>The inspections keep the probabilities going round, and not every period has been searched.</source>
      <translation>Из-за контроля вероятности продолжают колебаться, и просмотрены не все периоды.</translation>
    </message>
    <message>
      <source>The integrating factor does not apply: it solves one state at a time, or two that exchange, but states {states} all lead to one another. Eigenvectors and Laplace transforms do apply.</source>
      <translation>Метод интегрирующего множителя неприменим: он решает по одному состоянию или по два взаимно связанных, а состояния {states} все достижимы друг из друга. Применимы собственные векторы и преобразование Лапласа.</translation>
    </message>
    <message>
      <source>The inverse transform of each fraction gives one term of {p}:</source>
      <translation>Обратное преобразование каждой дроби даёт одно слагаемое {p}:</translation>
    </message>
    <message>
      <source>The item is still in state {first} if the first time is longer than {t}:</source>
      <translation>Объект ещё находится в состоянии {first}, если первое время больше {t}:</translation>
    </message>
    <message>
      <source>The labels, colours and rewards of these former states are lost: {states}.</source>
      <translation>Потеряны метки, цвета и доходы прежних состояний: {states}.</translation>
    </message>
    <message>
      <source>The largest acceptable average unavailability</source>
      <translation>Наибольшая допустимая средняя неготовность</translation>
    </message>
    <message>
      <source>The largest share of it, {share}, falls in “{name}”.</source>
      <translation>Наибольшая её доля, {share}, приходится на «{name}».</translation>
    </message>
    <message>
      <source>The last phase goes on for ever, and {a} is the long-run average of the availability:</source>
      <translation>Последний этап длится бесконечно, и {a} — средняя готовность за длительное время:</translation>
    </message>
    <message>
      <source>The law of the time between failures of the product:</source>
      <translation>Закон распределения наработки изделия между отказами:</translation>
    </message>
    <message>
      <source>The law of the time between failures of the whole product</source>
      <translation>Закон распределения наработки всего изделия между отказами</translation>
    </message>
    <message>
      <source>The laws</source>
      <translation>Законы распределения</translation>
    </message>
    <message>
      <source>The laws; Φ is the standard normal distribution function</source>
      <translation>Законы распределения; Φ — функция стандартного нормального распределения</translation>
    </message>
    <message>
      <source>The leading term, for {rates} much smaller than the other rates.</source>
      <translation>Главный член, когда интенсивности {rates} намного меньше остальных.</translation>
    </message>
    <message>
      <source>The likeliest minimal cut sets</source>
      <translation>Наиболее вероятные минимальные сечения</translation>
    </message>
    <message>
      <source>The link of a bridge carries both ways.</source>
      <translation>Перемычка мостиковой схемы проводит в обе стороны.</translation>
    </message>
    <message>
      <source>The list has no headings: check how its columns are read.</source>
      <translation>В списке нет заголовков: проверьте, как читаются столбцы.</translation>
    </message>
    <message>
      <source>The long run differs by under 5 %</source>
      <translation>Установившиеся значения отличаются менее чем на 5 %</translation>
    </message>
    <message>
      <source>The longer entries are written by name:</source>
      <translation>Для длинных элементов матрицы введены обозначения:</translation>
    </message>
    <message>
      <source>The margin is {size} a year, or {share} of the allowed downtime.</source>
      <translation>Запас — {size} в год, или {share} допустимого простоя.</translation>
    </message>
    <message>
      <source>The margin is {size}, or {share} of the target.</source>
      <translation>Запас — {size}, или {share} требуемого значения.</translation>
    </message>
    <message>
      <source>The marking, such as A !A B, where !A is a failed A. To change the number, use F2 instead.</source>
      <translation>Метка, например A !A B, где !A — отказавший A. Номер меняется клавишей F2.</translation>
    </message>
    <message>
      <source>The markings of the states are left out.</source>
      <translation>Метки состояний опущены.</translation>
    </message>
    <message>
      <source>The matrix is too large to print. Its rows are the coefficients of the equations above.</source>
      <translation>Матрица слишком велика для печати. Её строки — коэффициенты приведённых выше уравнений.</translation>
    </message>
    <message>
      <source>The matrix {matrix} is:</source>
      <translation>Матрица {matrix} имеет вид:</translation>
    </message>
    <message>
      <source>The mean time that one crew takes to repair one unit, 1/μ, such as 4 h.</source>
      <translation>Среднее время восстановления одного элемента одной бригадой, 1/μ, например 4 ч.</translation>
    </message>
    <message>
      <source>The mean time that one unit works until it fails, 1/λ, such as 50000 h or 6 y.</source>
      <translation>Средняя наработка одного элемента до отказа, 1/λ, например 50000 ч или 6 лет.</translation>
    </message>
    <message>
      <source>The mean time to the first failure is:</source>
      <translation>Средняя наработка до первого отказа:</translation>
    </message>
    <message>
      <source>The mean time until an uncovered failure becomes a plain one, 1/δ, such as 10 min.</source>
      <translation>Среднее время, за которое непокрытый отказ становится обычным, 1/δ, например 10 мин.</translation>
    </message>
    <message>
      <source>The measure hardly changes here, so the value is known only to a relative error of {error}.</source>
      <translation>Здесь показатель почти не меняется, поэтому значение найдено лишь с относительной погрешностью {error}.</translation>
    </message>
    <message>
      <source>The method “{method}” is not written out, as this model has no closed forms in time.</source>
      <translation>Решение методом «{method}» не выписано: для этой модели нет формул функций времени.</translation>
    </message>
    <message>
      <source>The method “{method}” is written out for up to {count} states.</source>
      <translation>Решение методом «{method}» выписывается при числе состояний не более {count}.</translation>
    </message>
    <message>
      <source>The model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <source>The model has other values under these names, so they are renamed: {names}.</source>
      <translation>В модели под этими именами другие значения, поэтому они переименованы: {names}.</translation>
    </message>
    <message>
      <source>The model has too many states for one chain, so it is solved from its blocks, in numbers alone. Its state diagram, its equations and all that is given by state are left out.</source>
      <translation>В модели слишком много состояний для одной цепи, поэтому она решена по структурной схеме и только численно. Граф состояний, уравнения и всё, что даётся по состояниям, опущены.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, and these elasticities are estimates from its likeliest states: each may be off by about {error}, which is not guaranteed.</source>
      <translation>Модель решена с границами, и эти эластичности — оценки по её наиболее вероятным состояниям: погрешность каждой может составлять около {error}, но это не гарантировано.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, so the value is known only to a relative error of {error}.</source>
      <translation>Модель решена с границами, поэтому значение известно лишь с относительной погрешностью {error}.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, which are too wide near the target to give the value.</source>
      <translation>Модель решается в границах, а вблизи цели они слишком широки, чтобы найти значение.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, which widen far from the present value: one may be missed.</source>
      <translation>Модель решена с границами, которые расширяются вдали от текущего значения: искомое значение могло быть пропущено.</translation>
    </message>
    <message>
      <source>The model is solved within bounds, whose relative width is at most {width} in this sweep.</source>
      <translation>Модель решена с границами; их относительная ширина в этих точках не больше {width}.</translation>
    </message>
    <message>
      <source>The model is too large to draw or to write out, so it is solved in numbers alone.</source>
      <translation>Модель слишком велика, чтобы изобразить её или выписать уравнения, поэтому она решена только численно.</translation>
    </message>
    <message>
      <source>The model of scheme {scheme}</source>
      <translation>Модель схемы {scheme}</translation>
    </message>
    <message>
      <source>The model was not saved, and the file is as it was: {reason}</source>
      <translation>Модель не сохранена, файл остался прежним: {reason}</translation>
    </message>
    <message>
      <source>The models have different time units, and their times are not converted.</source>
      <translation>У моделей разные единицы времени; время не пересчитывается.</translation>
    </message>
    <message>
      <source>The most critical blocks</source>
      <translation>Наиболее критичные блоки</translation>
    </message>
    <message>
      <source>The new arcs have no cost: {arcs}.</source>
      <translation>У новых дуг нет затрат: {arcs}.</translation>
    </message>
    <message>
      <source>The new states have no reward: {states}.</source>
      <translation>У новых состояний нет дохода: {states}.</translation>
    </message>
    <message>
      <source>The notes on the canvas are left out.</source>
      <translation>Заметки на холсте опущены.</translation>
    </message>
    <message>
      <source>The number of failures</source>
      <translation>Число отказов</translation>
    </message>
    <message>
      <source>The operating time lasts until the failures after τ bring the structure down, and counts as 0 if the product is down at τ.</source>
      <translation>Наработка длится, пока отказы после τ не выведут структуру из строя, и считается равной 0, если в момент τ изделие неработоспособно.</translation>
    </message>
    <message>
      <source>The optimum from a zero derivative</source>
      <translation>Оптимум из равенства производной нулю</translation>
    </message>
    <message>
      <source>The other state has the rest of the sum:</source>
      <translation>На второе состояние приходится остаток суммы:</translation>
    </message>
    <message>
      <source>The parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <source>The pasted rates were per {theirs}; here they count per {ours}.</source>
      <translation>Вставленные интенсивности были в 1/{theirs}; здесь они считаются в 1/{ours}.</translation>
    </message>
    <message>
      <source>The percentage is read as an availability, as it is 50 or more.</source>
      <translation>Процент прочитан как коэффициент готовности, так как он не меньше 50.</translation>
    </message>
    <message>
      <source>The percentage is read as the share of the period that is down, as it is under 50.</source>
      <translation>Процент прочитан как доля простоя за период, так как он меньше 50.</translation>
    </message>
    <message>
      <source>The phases are left out: the file has the model's own values and failed states.</source>
      <translation>Этапы опущены: в файле собственные значения и неработоспособные состояния модели.</translation>
    </message>
    <message>
      <source>The phases as given</source>
      <translation>Заданные этапы</translation>
    </message>
    <message>
      <source>The phases repeat, and this is their first round.</source>
      <translation>Этапы повторяются; это их первый цикл.</translation>
    </message>
    <message>
      <source>The point availability {pa} is the probability of being in an operable state:</source>
      <translation>Функция готовности {pa} — это вероятность застать систему в работоспособном состоянии:</translation>
    </message>
    <message>
      <source>The present period meets the target.</source>
      <translation>При текущем периоде цель достигнута.</translation>
    </message>
    <message>
      <source>The present period misses the target.</source>
      <translation>При текущем периоде цель не достигнута.</translation>
    </message>
    <message>
      <source>The present periods meet {target}.</source>
      <translation>Нынешние периоды обеспечивают {target}.</translation>
    </message>
    <message>
      <source>The present periods miss {target}.</source>
      <translation>Нынешние периоды не обеспечивают {target}.</translation>
    </message>
    <message>
      <source>The probabilities from the two densities</source>
      <translation>Вероятности через две плотности</translation>
    </message>
    <message>
      <source>The probability at that time is:</source>
      <translation>Вероятность в этот момент равна:</translation>
    </message>
    <message>
      <source>The probability is highest just before t = {t}, when a fixed time runs out.</source>
      <translation>Вероятность наибольшая непосредственно перед t = {t}, когда истекает фиксированное время.</translation>
    </message>
    <message>
      <source>The probability of starting in this state.</source>
      <translation>Вероятность того, что это состояние начальное.</translation>
    </message>
    <message>
      <source>The probability of the γ-percent times</source>
      <translation>Вероятность для гамма-процентных показателей</translation>
    </message>
    <message>
      <source>The probability that the first failure comes in this phase</source>
      <translation>Вероятность того, что первый отказ произойдёт на этом этапе</translation>
    </message>
    <message>
      <source>The probability that the move succeeds, such as 0.6 or 60 %. The rest stays.</source>
      <translation>Вероятность того, что перевод удастся, например 0,6 или 60 %. Остальное остаётся на месте.</translation>
    </message>
    <message>
      <source>The product formula gives the same probabilities:</source>
      <translation>Те же вероятности даёт формула для схемы гибели и размножения:</translation>
    </message>
    <message>
      <source>The product has served for {elapsed} {unit}, and {gamma}. Restoration takes no time.</source>
      <translation>Наработка изделия составляет {elapsed} {unit}; {gamma}. Восстановление считается мгновенным.</translation>
    </message>
    <message>
      <source>The product's readiness is its structure function at the readiness of the elements, each name standing for its whole group in series.</source>
      <translation>Оперативная готовность изделия — это его структурная функция от оперативных готовностей элементов; каждое имя обозначает всю группу, соединённую последовательно.</translation>
    </message>
    <message>
      <source>The product's {percent}% residual life is {exact} {unit}. The customary estimate is {customary} {unit}, limited by the group {name}.</source>
      <translation>{percent}-процентный остаточный ресурс изделия — {exact} {unit}. Традиционная оценка — {customary} {unit}, её определяет группа {name}.</translation>
    </message>
    <message>
      <source>The product: the accuracy of 1e-6 is not assured. The relative error may reach {error}.</source>
      <translation>Изделие: точность 1e-6 не гарантируется. Относительная погрешность может достигать {error}.</translation>
    </message>
    <message>
      <source>The questions are written to {name}.</source>
      <translation>Вопросы записаны в {name}.</translation>
    </message>
    <message>
      <source>The rate of dangerous detected failures, DC·λ. Typing it sets λ and DC.</source>
      <translation>Интенсивность опасных обнаруживаемых отказов, DC·λ. Её ввод задаёт λ и DC.</translation>
    </message>
    <message>
      <source>The rate of dangerous undetected failures, (1 − DC)λ. Typing it sets λ and DC.</source>
      <translation>Интенсивность опасных необнаруживаемых отказов, (1 − DC)λ. Её ввод задаёт λ и DC.</translation>
    </message>
    <message>
      <source>The rate, such as 2λ. Type 2λ; μ for both ways.</source>
      <translation>Интенсивность, например 2λ. Для дуг в обе стороны введите 2λ; μ.</translation>
    </message>
    <message>
      <source>The rates are taken from the edges' attribute “{name}”.</source>
      <translation>Интенсивности взяты из атрибута рёбер «{name}».</translation>
    </message>
    <message>
      <source>The reduced graph: the failed states and the arcs that leave them are faded</source>
      <translation>Усечённый граф: состояния отказа и выходящие из них дуги показаны бледно</translation>
    </message>
    <message>
      <source>The reference diagram</source>
      <translation>Эталонный граф</translation>
    </message>
    <message>
      <source>The reliability block diagram</source>
      <translation>Структурная схема надёжности</translation>
    </message>
    <message>
      <source>The reliability block diagram of scheme {scheme}</source>
      <translation>Структурная схема надёжности № {scheme}</translation>
    </message>
    <message>
      <source>The reliability {r} is the same sum when no failed state is ever left:</source>
      <translation>Вероятность безотказной работы {r} — та же сумма при условии, что неработоспособные состояния поглощающие:</translation>
    </message>
    <message>
      <source>The report is written to {name}.</source>
      <translation>Отчёт записан в {name}.</translation>
    </message>
    <message>
      <source>The residual life has this survival function and this mean:</source>
      <translation>Функция надёжности и среднее значение остаточного ресурса:</translation>
    </message>
    <message>
      <source>The residual life lasts until any element fails with no restoration left, given that none has by τ. The structure does not change it.</source>
      <translation>Остаточный ресурс длится до отказа любого элемента, у которого не осталось восстановлений, при условии, что к τ такого отказа не было. От структуры он не зависит.</translation>
    </message>
    <message>
      <source>The residual operating time under load is found from that readiness in the same way.</source>
      <translation>Остаточная наработка с учётом нагрузки находится по этой готовности так же.</translation>
    </message>
    <message>
      <source>The results</source>
      <translation>Результаты</translation>
    </message>
    <message>
      <source>The results and the report open once you have typed all your answers.</source>
      <translation>Результаты и отчёт откроются, когда вы введёте все ответы.</translation>
    </message>
    <message>
      <source>The results are hidden until you have typed all your own answers, under Answers and hints.</source>
      <translation>Результаты скрыты, пока вы не введёте все свои ответы на вкладке «Ответы и подсказки».</translation>
    </message>
    <message>
      <source>The results are the whole system's.</source>
      <translation>Результаты — для всей системы.</translation>
    </message>
    <message>
      <source>The root is t = {t} {unit}, where the probability is {p}.</source>
      <translation>Корень: t = {t} {unit}, вероятность при этом равна {p}.</translation>
    </message>
    <message>
      <source>The root of this equation is found numerically.</source>
      <translation>Корень этого уравнения находится численно.</translation>
    </message>
    <message>
      <source>The root {root} has multiplicity {count}. The independent solutions of {system} are:</source>
      <translation>Корень {root} имеет кратность {count}. Независимые решения системы {system}:</translation>
    </message>
    <message>
      <source>The roots of the characteristic equation are the poles of the transforms:</source>
      <translation>Корни характеристического уравнения — это полюсы изображений:</translation>
    </message>
    <message>
      <source>The roots {root} and {other} are complex conjugates of multiplicity {count}. The eigenvectors of the first, generalised where there are too few, are {vector} and so on, with:</source>
      <translation>Корни {root} и {other} комплексно сопряжены и имеют кратность {count}. Собственные векторы первого, а при их нехватке и присоединённые, равны {vector} и так далее, где:</translation>
    </message>
    <message>
      <source>The roots {root} and {other} are complex conjugates. The eigenvector of the first is {vector}. The real and imaginary parts of its solution are two real solutions, with:</source>
      <translation>Корни {root} и {other} комплексно сопряжены. Собственный вектор первого равен {vector}. Действительная и мнимая части его решения дают два действительных решения, где:</translation>
    </message>
    <message>
      <source>The same equations and terms are struck out, and the reduced graph is the same. At {zero}:</source>
      <translation>Вычёркиваются те же уравнения и слагаемые, и граф остаётся тем же. При {zero}:</translation>
    </message>
    <message>
      <source>The schemes that were set up here will be forgotten. Their files are not touched.</source>
      <translation>Настроенные здесь схемы будут сброшены. Их файлы останутся как есть.</translation>
    </message>
    <message>
      <source>The search ran from {least} to {most}.</source>
      <translation>Поиск вёлся от {least} до {most}.</translation>
    </message>
    <message>
      <source>The share of the hidden failures that this test finds, such as 90 %.</source>
      <translation>Доля скрытых отказов, которые находит эта проверка, например 90 %.</translation>
    </message>
    <message>
      <source>The sheet “{name}” repeats variants of an earlier one and was left out.</source>
      <translation>Лист «{name}» повторяет варианты одного из предыдущих и пропущен.</translation>
    </message>
    <message>
      <source>The simplified formulas of IEC 61508-6</source>
      <translation>Упрощённые формулы IEC 61508-6</translation>
    </message>
    <message>
      <source>The solution is given by Laplace transforms.</source>
      <translation>Решение дано через преобразование Лапласа.</translation>
    </message>
    <message>
      <source>The solution is:</source>
      <translation>Решение системы:</translation>
    </message>
    <message>
      <source>The start gives {value} and, by the first equation, {slope}. That fixes the constants:</source>
      <translation>В начальный момент {value} и, по первому уравнению, {slope}. Отсюда находим постоянные:</translation>
    </message>
    <message>
      <source>The start is equally likely in any operable state.</source>
      <translation>В начальный момент все работоспособные состояния равновероятны.</translation>
    </message>
    <message>
      <source>The start is in state 1, as these former states are gone: {states}.</source>
      <translation>Начальное состояние — 1, так как прежних состояний больше нет: {states}.</translation>
    </message>
    <message>
      <source>The start is in the state “{marking}”.</source>
      <translation>Начальное состояние — «{marking}».</translation>
    </message>
    <message>
      <source>The start is taken from line {line}, “{text}”.</source>
      <translation>Начальное распределение взято из строки {line}: «{text}».</translation>
    </message>
    <message>
      <source>The start probabilities are left out: each state that can be the start is labelled init.</source>
      <translation>Начальные вероятности опущены: каждое возможное начальное состояние получило ярлык init.</translation>
    </message>
    <message>
      <source>The start probabilities sum to {total}. They are taken as rounded, and scaled to sum to 1.</source>
      <translation>Сумма начальных вероятностей равна {total}. Они считаются округлёнными и нормированы к 1.</translation>
    </message>
    <message>
      <source>The start stays in {states}, and does not follow the starts inside the blocks.</source>
      <translation>Начальными остаются состояния {states}: начальные состояния внутри блоков на них не влияют.</translation>
    </message>
    <message>
      <source>The state diagram</source>
      <translation>Граф состояний</translation>
    </message>
    <message>
      <source>The state diagram has changes made by hand. Replace it? You can undo this.</source>
      <translation>Граф состояний изменён вручную. Заменить его? Это действие можно отменить.</translation>
    </message>
    <message>
      <source>The state diagram is equivalent to the one these blocks give.</source>
      <translation>Граф состояний эквивалентен тому, который даёт эта схема.</translation>
    </message>
    <message>
      <source>The state diagram of component {name}</source>
      <translation>Граф состояний компонента {name}</translation>
    </message>
    <message>
      <source>The state is never left, so it is enough to integrate from 0 to {t}:</source>
      <translation>Из этого состояния нет выхода, поэтому достаточно проинтегрировать от 0 до {t}:</translation>
    </message>
    <message>
      <source>The state's number or name.</source>
      <translation>Номер или имя состояния.</translation>
    </message>
    <message>
      <source>The states</source>
      <translation>Состояния</translation>
    </message>
    <message>
      <source>The states are numbered from 0, as the code numbers them.</source>
      <translation>Состояния пронумерованы с 0, как в коде.</translation>
    </message>
    <message>
      <source>The states are numbered from 0, in their order: state {id} is now 0.</source>
      <translation>Состояния пронумерованы по порядку с 0: состояние {id} получило номер 0.</translation>
    </message>
    <message>
      <source>The states are taken in an order in which what flows into each is already known.</source>
      <translation>Состояния берём в таком порядке, чтобы поток в каждое из них был уже известен.</translation>
    </message>
    <message>
      <source>The states whose probability is compared</source>
      <translation>Состояния, вероятность которых сравнивается</translation>
    </message>
    <message>
      <source>The states whose probability may reach the level</source>
      <translation>Состояния, вероятность которых может достичь уровня</translation>
    </message>
    <message>
      <source>The states whose probability peaks</source>
      <translation>Состояния, для вероятности которых ищется максимум</translation>
    </message>
    <message>
      <source>The steady state in symbols</source>
      <translation>Стационарный режим в общем виде</translation>
    </message>
    <message>
      <source>The steady-state availability is:</source>
      <translation>Коэффициент готовности равен:</translation>
    </message>
    <message>
      <source>The steady-state availability {a} is the sum over the operable states:</source>
      <translation>Коэффициент готовности {a} равен сумме по работоспособным состояниям:</translation>
    </message>
    <message>
      <source>The steady-state equations hold no initial conditions, and they have only one solution. So the availability is the same as before.</source>
      <translation>Уравнения стационарного режима не содержат начальных условий и имеют единственное решение. Поэтому коэффициент готовности остаётся прежним.</translation>
    </message>
    <message>
      <source>The structure is {structure}.</source>
      <translation>Структура: {structure}.</translation>
    </message>
    <message>
      <source>The structure keeps its own number of units, which is not the listed one: {names}.</source>
      <translation>В структуре остаётся своё число элементов, не такое, как в списке: {names}.</translation>
    </message>
    <message>
      <source>The student's own answers</source>
      <translation>Собственные ответы студента</translation>
    </message>
    <message>
      <source>The symbolic work ended early, most likely for lack of memory.</source>
      <translation>Вывод формул прервался, скорее всего из-за нехватки памяти.</translation>
    </message>
    <message>
      <source>The symbolic work needed more than its {size} MB of memory.</source>
      <translation>Для вывода формул не хватило отведённых {size} МБ памяти.</translation>
    </message>
    <message>
      <source>The symbolic work took longer than its {seconds} s.</source>
      <translation>Вывод формул не уложился в отведённые {seconds} с.</translation>
    </message>
    <message>
      <source>The system</source>
      <translation>Система</translation>
    </message>
    <message>
      <source>The system is down in these states: {states}.</source>
      <translation>Система неработоспособна в состояниях: {states}.</translation>
    </message>
    <message>
      <source>The system is in one state at a time, and moves only along the arcs of the state diagram.</source>
      <translation>В каждый момент система находится в одном состоянии и переходит только по дугам графа состояний.</translation>
    </message>
    <message>
      <source>The table also gives {names}, which the model does not use.</source>
      <translation>В таблице есть также {names}, но в модели это не используется.</translation>
    </message>
    <message>
      <source>The table gives no start, and its first state, {first}, is failed: the default start is {start}.</source>
      <translation>В таблице не задано начальное состояние, а первое, {first}, неработоспособно: по умолчанию начальное — {start}.</translation>
    </message>
    <message>
      <source>The table, with a file for each scheme beside it</source>
      <translation>Таблица и рядом с ней по файлу на каждую схему</translation>
    </message>
    <message>
      <source>The target is already met: {measure} = {present}</source>
      <translation>Цель уже достигнута: {measure} = {present}</translation>
    </message>
    <message>
      <source>The target is already met; seeking the margin</source>
      <translation>Цель уже достигнута; поиск запаса</translation>
    </message>
    <message>
      <source>The target is met</source>
      <translation>Требование выполнено</translation>
    </message>
    <message>
      <source>The target is not met</source>
      <translation>Требование не выполнено</translation>
    </message>
    <message>
      <source>The target is {target}, which allows {allowed} of downtime a year. The design gives {result}, or {downtime} a year.</source>
      <translation>Требование: {target}, что допускает {allowed} простоя в год. Проект даёт {result}, или {downtime} в год.</translation>
    </message>
    <message>
      <source>The target is {target}. The design gives {result}.</source>
      <translation>Требование: {target}. Проект даёт {result}.</translation>
    </message>
    <message>
      <source>The target is {target}. There is no result to hold against it.</source>
      <translation>Требование: {target}. Нет результата, с которым его можно сравнить.</translation>
    </message>
    <message>
      <source>The target lies between the bounds of the result, {bounds}.</source>
      <translation>Требуемое значение лежит между границами результата: {bounds}.</translation>
    </message>
    <message>
      <source>The terms of this sum nearly cancel: it needs all the digits given, more than double precision holds.</source>
      <translation>Слагаемые этой суммы почти взаимно уничтожаются: нужны все приведённые цифры, а их больше, чем вмещает двойная точность.</translation>
    </message>
    <message>
      <source>The tests</source>
      <translation>Проверки</translation>
    </message>
    <message>
      <source>The tests are left out: the file describes the system as if it were never tested.</source>
      <translation>Проверки пропущены: файл описывает систему так, будто её никогда не проверяют.</translation>
    </message>
    <message>
      <source>The tests of a drawn model are entered under Periodic inspection.</source>
      <translation>Проверки нарисованной модели вводятся на странице «Периодический контроль».</translation>
    </message>
    <message>
      <source>The time already served</source>
      <translation>Уже отработанное время</translation>
    </message>
    <message>
      <source>The time at which the units are ranked</source>
      <translation>Момент, для которого ранжируются элементы</translation>
    </message>
    <message>
      <source>The time between inspections.</source>
      <translation>Период контроля.</translation>
    </message>
    <message>
      <source>The time between proof tests, such as 1 y, or a parameter. With tests, a failure that is not detected at once stays hidden until one finds it.</source>
      <translation>Время между контрольными проверками, например 1 год, или параметр. При проверках отказ, не обнаруженный сразу, скрыт, пока его не найдёт одна из них.</translation>
    </message>
    <message>
      <source>The time of the first inspection</source>
      <translation>Момент первого контроля</translation>
    </message>
    <message>
      <source>The times ahead for which readiness and survival are given, with semicolons</source>
      <translation>Интервалы прогноза оперативной готовности и сохранения ресурса, через точку с запятой</translation>
    </message>
    <message>
      <source>The times spent in states {first} and {second} are independent, with the densities:</source>
      <translation>Времена пребывания в состояниях {first} и {second} независимы и имеют плотности:</translation>
    </message>
    <message>
      <source>The times spent in states {first} and {second} are independent. Their laws are {one} and {other}, with the densities {f} and {g}.</source>
      <translation>Времена пребывания в состояниях {first} и {second} независимы. Их законы — {one} и {other}, с плотностями {f} и {g}.</translation>
    </message>
    <message>
      <source>The transform turns each integral into a product.</source>
      <translation>Преобразование превращает каждый интеграл в произведение.</translation>
    </message>
    <message>
      <source>The two are never left, so their sum stays as it starts:</source>
      <translation>Из этой пары нет выхода, поэтому сумма вероятностей остаётся начальной:</translation>
    </message>
    <message>
      <source>The two are never left, so together they hold what they start with and what has flowed in:</source>
      <translation>Из этой пары нет выхода, поэтому сумма вероятностей равна начальной плюс всё, что в неё поступило:</translation>
    </message>
    <message>
      <source>The two rates are equal, so the integrand is 1:</source>
      <translation>Интенсивности равны, поэтому подынтегральная функция равна 1:</translation>
    </message>
    <message>
      <source>The two rates differ, so the integral gives:</source>
      <translation>Интенсивности различны, поэтому интеграл даёт:</translation>
    </message>
    <message>
      <source>The two terms in the bracket must be equal, and taking logarithms gives:</source>
      <translation>Слагаемые в скобке должны быть равны; логарифмируя, получаем:</translation>
    </message>
    <message>
      <source>The unit in “{text}” is not converted.</source>
      <translation>Единица в «{text}» не пересчитывается.</translation>
    </message>
    <message>
      <source>The unit of {name} is taken from each row.</source>
      <translation>Единица для {name} берётся из каждой строки.</translation>
    </message>
    <message>
      <source>The unknowns and the right side are:</source>
      <translation>Неизвестные и правая часть:</translation>
    </message>
    <message>
      <source>The value for each case of the comparison</source>
      <translation>Значение для каждого из сравниваемых случаев</translation>
    </message>
    <message>
      <source>The value is negative.</source>
      <translation>Значение отрицательно.</translation>
    </message>
    <message>
      <source>The value of {name} that gives {measure} = {target} cannot be found</source>
      <translation>Значение {name}, при котором {measure} = {target}, найти не удаётся</translation>
    </message>
    <message>
      <source>The values are approximate, from the {count} likeliest states. The last digit of each is uncertain. A dash stands for a value with no certain digit.</source>
      <translation>Значения приближённые, по наиболее вероятным состояниям ({count}). Последняя цифра каждого ненадёжна. Прочерк означает, что надёжных цифр нет.</translation>
    </message>
    <message>
      <source>The values cannot be converted: {cause}.</source>
      <translation>Значения нельзя пересчитать: {cause}.</translation>
    </message>
    <message>
      <source>The values out of each state sum to 1, so they may be probabilities. They are read as rates.</source>
      <translation>Сумма значений на выходе из каждого состояния равна 1: возможно, это вероятности. Они прочитаны как интенсивности.</translation>
    </message>
    <message>
      <source>The values that you typed are kept as typed, in the new unit of time.</source>
      <translation>Введённые вами значения сохранены как есть, в новой единице времени.</translation>
    </message>
    <message>
      <source>The variant gives a standby rate for {names}, so the standby is made warm.</source>
      <translation>В варианте задана интенсивность отказов в резерве для {names}, поэтому резерв сделан облегчённым.</translation>
    </message>
    <message>
      <source>The way from the equations to the probabilities in time</source>
      <translation>Способ перехода от уравнений к вероятностям как функциям времени</translation>
    </message>
    <message>
      <source>The whole system</source>
      <translation>Вся система</translation>
    </message>
    <message>
      <source>The work is right.</source>
      <translation>Работа выполнена верно.</translation>
    </message>
    <message>
      <source>The zip of files to mark</source>
      <translation>Архив с работами</translation>
    </message>
    <message>
      <source>The γ-percent residual operating time solves {equation}, and the mean one is</source>
      <translation>Гамма-процентная остаточная наработка находится из уравнения {equation}, а средняя равна</translation>
    </message>
    <message>
      <source>Their sum is:</source>
      <translation>Их сумма:</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Тема</translation>
    </message>
    <message>
      <source>Then repeat (b)–(e) with the start equally likely in any operable state.</source>
      <translation>Затем повторите пункты (б)–(д), считая все работоспособные начальные состояния равновероятными.</translation>
    </message>
    <message>
      <source>Then repeat {parts} with the start equally likely in any operable state.</source>
      <translation>Затем повторите пункты {parts}, считая все работоспособные начальные состояния равновероятными.</translation>
    </message>
    <message>
      <source>There are no numeric results: {reason}.</source>
      <translation>Численных результатов нет: {reason}.</translation>
    </message>
    <message>
      <source>There is no closed form of PA(t) to draw.</source>
      <translation>Нет формулы PA(t), по которой можно построить кривую.</translation>
    </message>
    <message>
      <source>There is no curve to export.</source>
      <translation>Нет кривой для экспорта.</translation>
    </message>
    <message>
      <source>There is no inspection yet. Give its period, and say in the table where it moves each state.</source>
      <translation>Контроль ещё не задан. Укажите его период, а в таблице — куда он переводит каждое состояние.</translation>
    </message>
    <message>
      <source>There is no margin.</source>
      <translation>Запаса нет.</translation>
    </message>
    <message>
      <source>There is no {percent}% one, as the product is operable at τ with a probability of only {operable}.</source>
      <translation>{percent}%-ной наработки нет, так как в момент τ изделие работоспособно с вероятностью лишь {operable}.</translation>
    </message>
    <message>
      <source>There is not enough memory for this.</source>
      <translation>Для этого не хватает памяти.</translation>
    </message>
    <message>
      <source>These are marked. The other results are computed from the diagram as drawn.</source>
      <translation>Оцениваются эти ответы. Остальные результаты вычислены по нарисованному графу.</translation>
    </message>
    <message>
      <source>These are not in the structure, and count for nothing until they are written there: {names}.</source>
      <translation>Не входят в структуру и не учитываются, пока не записаны в ней: {names}.</translation>
    </message>
    <message>
      <source>These are not repaired: {names}.</source>
      <translation>Не восстанавливаются: {names}.</translation>
    </message>
    <message>
      <source>These are not under the top event, and are left out: {names}.</source>
      <translation>Не ведут к вершинному событию и опущены: {names}.</translation>
    </message>
    <message>
      <source>These are state diagrams, so their rows are skipped: {names}.</source>
      <translation>Это графы состояний, поэтому их строки пропущены: {names}.</translation>
    </message>
    <message>
      <source>These are the model's own values and failed states. Each phase may change them.</source>
      <translation>Это собственные значения и неработоспособные состояния модели. Каждый этап может их изменить.</translation>
    </message>
    <message>
      <source>These are used both in an input of a spare gate and elsewhere: {names}. Each waits only while all its places do. Storm refuses such a tree, or puts that whole input to work from the start.</source>
      <translation>Используются и во входе вентиля резерва, и в другом месте: {names}. Каждый находится в резерве, лишь пока в резерве все его вхождения. Storm отвергает такое дерево или с самого начала включает в работу весь этот вход.</translation>
    </message>
    <message>
      <source>These attributes are not read: {names}.</source>
      <translation>Эти атрибуты не прочитаны: {names}.</translation>
    </message>
    <message>
      <source>These cold spares have no “dorm”, and do not fail while they wait: {names}. Storm takes them as hot.</source>
      <translation>У этих элементов ненагруженного резерва не задано «dorm», и в резерве они не отказывают: {names}. Storm считает их нагруженными.</translation>
    </message>
    <message>
      <source>These columns are not read: {names}.</source>
      <translation>Эти столбцы не прочитаны: {names}.</translation>
    </message>
    <message>
      <source>These columns are not taken: {names}.</source>
      <translation>Эти столбцы не берутся: {names}.</translation>
    </message>
    <message>
      <source>These columns give no unit of time, so they are in the model's: {names}.</source>
      <translation>В этих столбцах нет единицы времени, поэтому берётся единица модели: {names}.</translation>
    </message>
    <message>
      <source>These count on the last phase going on for ever. For the mission itself, see the table of phases.</source>
      <translation>Здесь последний этап длится вечно. О самом задании см. таблицу этапов.</translation>
    </message>
    <message>
      <source>These elasticities are found in double precision: each may be off by about {error}, or by that share of itself if it is above 1.</source>
      <translation>Эти эластичности найдены в двойной точности: погрешность каждой около {error}, а если она больше 1, то такая же доля её величины.</translation>
    </message>
    <message>
      <source>These equations leave out the inspections, which the numbers take into account.</source>
      <translation>В этих уравнениях контроль не учтён, а в численных результатах учтён.</translation>
    </message>
    <message>
      <source>These equations leave out the phases, which the numbers take into account.</source>
      <translation>Эти уравнения не учитывают этапы, которые учтены в числах.</translation>
    </message>
    <message>
      <source>These events have other names as components: {names}.</source>
      <translation>Эти события как компоненты названы иначе: {names}.</translation>
    </message>
    <message>
      <source>These fail at least once in the model's unit of time, so check the unit: {names}.</source>
      <translation>Отказывают не реже раза за единицу времени модели, поэтому проверьте единицу: {names}.</translation>
    </message>
    <message>
      <source>These files go with it and exist already: {names}. Replace them?</source>
      <translation>Сопутствующие файлы уже существуют: {names}. Заменить их?</translation>
    </message>
    <message>
      <source>These need a value for a rate: {names}.</source>
      <translation>Нужно значение интенсивности: {names}.</translation>
    </message>
    <message>
      <source>These parameters are shared with the model: {names}.</source>
      <translation>Эти параметры общие с моделью: {names}.</translation>
    </message>
    <message>
      <source>These parameters keep the values they have here: {names}</source>
      <translation>Эти параметры сохраняют здешние значения: {names}</translation>
    </message>
    <message>
      <source>These parts of the model are left out: {keys}.</source>
      <translation>Опущены следующие части модели: {keys}.</translation>
    </message>
    <message>
      <source>These spares have a “dorm” that their cold or hot gate does not imply, and it is used, as in Storm: {names}.</source>
      <translation>У этих резервных элементов «dorm» расходится с видом вентиля (ненагруженный или нагруженный резерв); взято «dorm», как в Storm: {names}.</translation>
    </message>
    <message>
      <source>These spares have no “dorm”, and fail as fast waiting as at work: {names}.</source>
      <translation>У этих резервных элементов не задано «dorm», и в резерве они отказывают так же часто, как в работе: {names}.</translation>
    </message>
    <message>
      <source>These states cannot be reached from the start:</source>
      <translation>Эти состояния недостижимы из начального:</translation>
    </message>
    <message>
      <source>These states, and no others, are:</source>
      <translation>Отметить ровно эти состояния:</translation>
    </message>
    <message>
      <source>These take the listed values in place of their own: {names}.</source>
      <translation>Получат значения из списка вместо своих: {names}.</translation>
    </message>
    <message>
      <source>They have the same rates, and each fails by itself.</source>
      <translation>Интенсивности у них одинаковые, а отказывает каждый сам по себе.</translation>
    </message>
    <message>
      <source>This arc is drawn already. Change its rate, or add to it with +.</source>
      <translation>Эта дуга уже есть. Измените её интенсивность или добавьте слагаемое через +.</translation>
    </message>
    <message>
      <source>This changes the model, whose availability is then exact. You can undo it.</source>
      <translation>Модель изменится, и её коэффициент готовности станет точным. Это можно отменить.</translation>
    </message>
    <message>
      <source>This could not be computed because of a fault in Sojourn.</source>
      <translation>Вычисление не удалось из-за ошибки в Sojourn.</translation>
    </message>
    <message>
      <source>This diagram cannot be edited here.</source>
      <translation>Этот граф здесь нельзя изменить.</translation>
    </message>
    <message>
      <source>This graph is too large for Sojourn to read back from DOT. GraphML has no such limit.</source>
      <translation>Этот граф слишком велик, чтобы Sojourn прочитал его обратно из DOT. У GraphML такого предела нет.</translation>
    </message>
    <message>
      <source>This holds only if every clock does start anew in each state. One here may be meant to carry on, and that can reverse the difference</source>
      <translation>Это верно, только если в каждом состоянии все отсчёты действительно начинаются заново. Один из них здесь, возможно, должен продолжаться, а это может изменить знак различия</translation>
    </message>
    <message>
      <source>This is not certain: the answer turns on differences too small for Sojourn to see here.</source>
      <translation>Ответ недостоверен: он зависит от различий, слишком малых, чтобы Sojourn мог их здесь заметить.</translation>
    </message>
    <message>
      <source>This is not certain: {reason}.</source>
      <translation>Это не достоверно: {reason}.</translation>
    </message>
    <message>
      <source>This is not offered in an exercise.</source>
      <translation>В упражнении это недоступно.</translation>
    </message>
    <message>
      <source>This is read as a note ({place}): “{text}”.</source>
      <translation>Прочитано как заметка ({place}): «{text}».</translation>
    </message>
    <message>
      <source>This is the model's start. In the mission, a phase starts where the last one ended.</source>
      <translation>Начальные условия здесь — из модели. В задании этап начинается с того, чем закончился предыдущий.</translation>
    </message>
    <message>
      <source>This is too large to show. Right-click here to copy it.</source>
      <translation>Слишком велико для показа. Щёлкните здесь правой кнопкой, чтобы скопировать.</translation>
    </message>
    <message>
      <source>This model has too many states to plot each.</source>
      <translation>В модели слишком много состояний, чтобы строить кривую для каждого.</translation>
    </message>
    <message>
      <source>This model is not drawn.</source>
      <translation>Граф этой модели не рисуется.</translation>
    </message>
    <message>
      <source>This model is not drawn. It is being solved.</source>
      <translation>Граф этой модели не рисуется. Идёт расчёт.</translation>
    </message>
    <message>
      <source>This model is too large for closed forms, which are made for up to {count} states.</source>
      <translation>Модель слишком велика для вывода формул: состояний должно быть не больше {count}.</translation>
    </message>
    <message>
      <source>This model is too large to draw, but it can be solved. States: {count}</source>
      <translation>Модель слишком велика для рисования, но её можно рассчитать. Состояний: {count}</translation>
    </message>
    <message>
      <source>This model is too large to draw.</source>
      <translation>Модель слишком велика для рисования.</translation>
    </message>
    <message>
      <source>This needs a list of all states, and a plant is solved without one. For a part, click it in the block diagram and choose “Open as a model”.</source>
      <translation>Для этого нужен список всех состояний, а установка рассчитывается без него. Для отдельной части щёлкните её на структурной схеме и выберите «Открыть как модель».</translation>
    </message>
    <message>
      <source>This part alone: A = {availability}, MTTF = {mttf}.</source>
      <translation>Эта часть отдельно: A = {availability}, MTTF = {mttf}.</translation>
    </message>
    <message>
      <source>This phase sets: {values}.</source>
      <translation>На этом этапе: {values}.</translation>
    </message>
    <message>
      <source>This state is never left.</source>
      <translation>Из этого состояния нет выхода.</translation>
    </message>
    <message>
      <source>This table is too large for Sojourn to read back. A .drn or .tra file would not be.</source>
      <translation>Таблица так велика, что Sojourn не сможет прочитать её обратно. Файл .drn или .tra он бы прочитал.</translation>
    </message>
    <message>
      <source>This text is not in the model. Mend it, or press Esc to drop it.</source>
      <translation>Этого текста нет в модели. Исправьте его или нажмите Esc, чтобы отбросить.</translation>
    </message>
    <message>
      <source>This unit is a state diagram, and its rates are on its arcs. Double-click its block.</source>
      <translation>Этот элемент — граф состояний, его интенсивности стоят на дугах. Дважды щёлкните его блок.</translation>
    </message>
    <message>
      <source>Through the phases</source>
      <translation>По ходу этапов</translation>
    </message>
    <message>
      <source>TikZ code</source>
      <translation>Код TikZ</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <source>Time between failures (MTBF)</source>
      <translation>Между отказами (MTBF)</translation>
    </message>
    <message>
      <source>Time is in {unit}.</source>
      <translation>Единица времени: {unit}.</translation>
    </message>
    <message>
      <source>Time of the peak</source>
      <translation>Момент максимума</translation>
    </message>
    <message>
      <source>Time unit</source>
      <translation>Единица времени</translation>
    </message>
    <message>
      <source>Times are in {unit}, and rates in 1/{unit}.</source>
      <translation>Единица времени — {unit}, единица интенсивности — 1/{unit}.</translation>
    </message>
    <message>
      <source>Title of the model</source>
      <translation>Название модели</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Куда</translation>
    </message>
    <message>
      <source>To choose their period, set a target in the study of periodic inspection.</source>
      <translation>Чтобы выбрать его период, задайте цель в исследовании периодического контроля.</translation>
    </message>
    <message>
      <source>To which state does an inspection return this one?</source>
      <translation>В какое состояние контроль возвращает это?</translation>
    </message>
    <message>
      <source>To which state?</source>
      <translation>В какое состояние?</translation>
    </message>
    <message>
      <source>To which state? Enter alone makes a new one.</source>
      <translation>В какое состояние? Просто Enter создаст новое.</translation>
    </message>
    <message>
      <source>To:</source>
      <translation>До:</translation>
    </message>
    <message>
      <source>Too few runs are down at any one time to check the unavailability. Take more runs.</source>
      <translation>В каждый момент в отказе слишком мало прогонов, чтобы проверить неготовность. Увеличьте число прогонов.</translation>
    </message>
    <message>
      <source>Too large to show. States: {states}. Arcs: {arcs}.</source>
      <translation>Слишком велика для показа. Состояний: {states}. Дуг: {arcs}.</translation>
    </message>
    <message>
      <source>Too little is drawn for a hint. Draw more states, and the arcs between them.</source>
      <translation>Для подсказки нарисовано слишком мало. Добавьте состояния и дуги между ними.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Итого</translation>
    </message>
    <message>
      <source>Total reward</source>
      <translation>Суммарный доход</translation>
    </message>
    <message>
      <source>Total reward up to t = {t} {unit}: {total}</source>
      <translation>Суммарный доход к моменту t = {t} {unit}: {total}</translation>
    </message>
    <message>
      <source>Transformed renewal equations</source>
      <translation>Уравнения восстановления в изображениях</translation>
    </message>
    <message>
      <source>Transforms</source>
      <translation>Изображения</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Попробовать снова</translation>
    </message>
    <message>
      <source>Trying other periods</source>
      <translation>Перебор периодов</translation>
    </message>
    <message>
      <source>Trying {trial} gives {system}. A solution other than 0 needs the determinant to be 0:</source>
      <translation>Подстановка {trial} даёт {system}. Ненулевое решение существует, только если определитель равен 0:</translation>
    </message>
    <message>
      <source>Two different units in parallel</source>
      <translation>Два разных элемента, соединённых параллельно</translation>
    </message>
    <message>
      <source>Two identical units in hot redundancy</source>
      <translation>Два одинаковых элемента в нагруженном резерве</translation>
    </message>
    <message>
      <source>Two of three channels, with diagnostics and a proof test</source>
      <translation>Два из трёх каналов, с диагностикой и контрольной проверкой</translation>
    </message>
    <message>
      <source>Type a heading such as “MTTR_A, min” or “λ_A, FIT”. Clear it to read the table's own.</source>
      <translation>Введите заголовок, например «MTTR_A, мин» или «λ_A, FIT». Очистите, чтобы вернуть заголовок таблицы.</translation>
    </message>
    <message>
      <source>Type a mean time, or a rate with its unit to replace it.</source>
      <translation>Введите среднее время или, вместо него, интенсивность с единицей.</translation>
    </message>
    <message>
      <source>Type a number to give it a value, or an expression to replace it.</source>
      <translation>Введите число, чтобы задать значение, или выражение, чтобы заменить интенсивность.</translation>
    </message>
    <message>
      <source>Type a part of its name. Enter goes to the next.</source>
      <translation>Введите часть имени. Enter — к следующему.</translation>
    </message>
    <message>
      <source>Type a value or an expression for this case. Left empty, it is the model's own.</source>
      <translation>Введите значение или выражение для этого случая. Если пусто, берётся значение из модели.</translation>
    </message>
    <message>
      <source>Type an answer</source>
      <translation>Ввод ответа</translation>
    </message>
    <message>
      <source>Type on what is selected</source>
      <translation>Ввод текста на выделенном</translation>
    </message>
    <message>
      <source>Type the end of the time range to look for bounds on the curves.</source>
      <translation>Введите конец интервала времени, чтобы найти границы кривых.</translation>
    </message>
    <message>
      <source>Typesetting</source>
      <translation>Вёрстка</translation>
    </message>
    <message>
      <source>Unavailability</source>
      <translation>Неготовность</translation>
    </message>
    <message>
      <source>Unavailability depends most on these, too close to rank: {names}</source>
      <translation>Коэффициент простоя сильнее всего зависит от этих параметров, слишком близких для ранжирования: {names}</translation>
    </message>
    <message>
      <source>Unavailability depends most on {name}</source>
      <translation>Неготовность сильнее всего зависит от {name}</translation>
    </message>
    <message>
      <source>Unavailability depends most, and equally, on {one} and {other}</source>
      <translation>Неготовность сильнее всего, и в равной мере, зависит от {one} и {other}</translation>
    </message>
    <message>
      <source>Unavailability, log scale</source>
      <translation>Неготовность, лог. шкала</translation>
    </message>
    <message>
      <source>Unconditional readiness</source>
      <translation>Безусловная оперативная готовность</translation>
    </message>
    <message>
      <source>Under full restoration, with lives of mean {mean} and standard deviation {sd}, these tend to their stationary values as the limit and the elapsed time grow:</source>
      <translation>При полном восстановлении и наработках со средним {mean} и стандартным отклонением {sd} эти величины с ростом предела восстановлений и прошедшего времени стремятся к стационарным значениям:</translation>
    </message>
    <message>
      <source>Undetected and detected failures: λDU = (1 − DC)λ, λDD = DC·λ</source>
      <translation>Необнаруживаемые и обнаруживаемые отказы: λDU = (1 − DC)λ, λDD = DC·λ</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <source>Undo: {step}</source>
      <translation>Отменить: {step}</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>Unit of time</source>
      <translation>Единица времени</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Кол-во</translation>
    </message>
    <message>
      <source>Units fail independently of each other, except as stated here.</source>
      <translation>Элементы отказывают независимо друг от друга, кроме указанных здесь случаев.</translation>
    </message>
    <message>
      <source>Units fail while the system is down</source>
      <translation>Элементы отказывают и при простое системы</translation>
    </message>
    <message>
      <source>Units go on failing while the system is down.</source>
      <translation>Во время простоя системы элементы продолжают отказывать.</translation>
    </message>
    <message>
      <source>Units now fail while the system is down, since a hidden failure stops nothing.</source>
      <translation>Теперь элементы отказывают и при отказе системы, так как скрытый отказ ничего не останавливает.</translation>
    </message>
    <message>
      <source>Units: {units}; components: {count}.</source>
      <translation>Элементов: {units}; компонентов: {count}.</translation>
    </message>
    <message>
      <source>Unreliability</source>
      <translation>Вероятность отказа</translation>
    </message>
    <message>
      <source>Unsaved table</source>
      <translation>Несохранённая таблица</translation>
    </message>
    <message>
      <source>Unsaved work could not be read. What is left is in {path}</source>
      <translation>Несохранённую работу не удалось прочитать. То, что уцелело, находится в {path}</translation>
    </message>
    <message>
      <source>Unsaved work is not being backed up: {reason}</source>
      <translation>Резервная копия несохранённой работы не создаётся: {reason}</translation>
    </message>
    <message>
      <source>Until t =</source>
      <translation>До t =</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Без имени</translation>
    </message>
    <message>
      <source>Untitled {number}</source>
      <translation>Без имени {number}</translation>
    </message>
    <message>
      <source>Upper bound</source>
      <translation>Верхняя граница</translation>
    </message>
    <message>
      <source>Use as a block in a new model</source>
      <translation>Сделать блоком новой модели</translation>
    </message>
    <message>
      <source>Use the block diagram of scheme {scheme}.</source>
      <translation>Используйте структурную схему № {scheme}.</translation>
    </message>
    <message>
      <source>Use this value</source>
      <translation>Применить</translation>
    </message>
    <message>
      <source>Use “{title}” for {name}</source>
      <translation>Взять «{title}» для {name}</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Значения</translation>
    </message>
    <message>
      <source>Values are as typed. With no unit, times are in {unit}, and rates in 1/{unit}.</source>
      <translation>Значения приведены так, как введены. Где единица не указана, время дано в {unit}, а интенсивность — в 1/{unit}.</translation>
    </message>
    <message>
      <source>Values of the point availability</source>
      <translation>Значения функции готовности</translation>
    </message>
    <message>
      <source>Values over time</source>
      <translation>Значения во времени</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Вариант</translation>
    </message>
    <message>
      <source>Variant {key}</source>
      <translation>Вариант {key}</translation>
    </message>
    <message>
      <source>Variant {variant}</source>
      <translation>Вариант {variant}</translation>
    </message>
    <message>
      <source>Variant {variant}, with other values</source>
      <translation>Вариант {variant}, с другими значениями</translation>
    </message>
    <message>
      <source>Variants answered: {count} of {total}</source>
      <translation>Решено вариантов: {count} из {total}</translation>
    </message>
    <message>
      <source>Variants of the example course</source>
      <translation>Варианты курса-примера</translation>
    </message>
    <message>
      <source>Variants that had become dates were read back: {date} as {key}.</source>
      <translation>Номера вариантов, превратившиеся в даты, восстановлены: {date} прочитано как {key}.</translation>
    </message>
    <message>
      <source>Variants {keys}: the MTTF is infinite, so Moodle does not ask for it.</source>
      <translation>Варианты {keys}: средняя наработка до отказа бесконечна, поэтому в Moodle она не спрашивается.</translation>
    </message>
    <message>
      <source>Vote</source>
      <translation>Схема</translation>
    </message>
    <message>
      <source>Warm standby</source>
      <translation>Облегчённый</translation>
    </message>
    <message>
      <source>Web page</source>
      <translation>Веб-страница</translation>
    </message>
    <message>
      <source>Weibull</source>
      <translation>Вейбулла</translation>
    </message>
    <message>
      <source>Weights of the states</source>
      <translation>Веса состояний</translation>
    </message>
    <message>
      <source>What does not depend on the start is as before.</source>
      <translation>Всё, что не зависит от начальных условий, остаётся прежним.</translation>
    </message>
    <message>
      <source>What is long is left out. To have it, add the section “Long formulas and tables” (long).</source>
      <translation>Длинные части опущены. Чтобы получить их, добавьте раздел «Длинные формулы и таблицы» (long).</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Действие</translation>
    </message>
    <message>
      <source>What matters most</source>
      <translation>Что влияет сильнее всего</translation>
    </message>
    <message>
      <source>What must work in this phase, such as vote(2, 3*A)</source>
      <translation>Что должно работать на этом этапе, например vote(2, 3*A)</translation>
    </message>
    <message>
      <source>What stands outside the lists is not read ({place}).</source>
      <translation>То, что находится вне списков, не прочитано ({place}).</translation>
    </message>
    <message>
      <source>What was finished is given; the rest is in numeric form or left out.</source>
      <translation>Приведено то, что удалось вывести; остальное дано в числах или опущено.</translation>
    </message>
    <message>
      <source>What?</source>
      <translation>Что именно?</translation>
    </message>
    <message>
      <source>Wheel or pinch</source>
      <translation>Колесо или щипок</translation>
    </message>
    <message>
      <source>When failures are much rarer than repairs:</source>
      <translation>Если интенсивности отказов намного меньше интенсивностей восстановления:</translation>
    </message>
    <message>
      <source>When it fails, it is failed in all its places.</source>
      <translation>Отказав, он неработоспособен во всех своих местах.</translation>
    </message>
    <message>
      <source>When this test first falls, such as 6 mo. Use it to stagger tests.</source>
      <translation>Когда эта проверка проводится впервые, например через 6 мес. Так проверки разносят во времени.</translation>
    </message>
    <message>
      <source>Where roots are numbers, so are the coefficients: such a form holds at the model's values only.</source>
      <translation>Где корни даны числами, там и коэффициенты числовые: такая формула верна только при значениях из модели.</translation>
    </message>
    <message>
      <source>Where the curves are furthest apart</source>
      <translation>Где кривые расходятся сильнее всего</translation>
    </message>
    <message>
      <source>Where the form in symbols is too long to read, the numeric form stands in its place.</source>
      <translation>Там, где формула в общем виде слишком длинна, вместо неё дана числовая.</translation>
    </message>
    <message>
      <source>Where?</source>
      <translation>Где?</translation>
    </message>
    <message>
      <source>Which parameters and which failed states matter most</source>
      <translation>Какие параметры и состояния отказа влияют сильнее всего</translation>
    </message>
    <message>
      <source>Which units to improve first</source>
      <translation>Какие элементы улучшать в первую очередь</translation>
    </message>
    <message>
      <source>Whole plant</source>
      <translation>Вся установка</translation>
    </message>
    <message>
      <source>Why it is not solved</source>
      <translation>Почему нет решения</translation>
    </message>
    <message>
      <source>With a crew for every unit, a series of small blocks is solved exactly.</source>
      <translation>Если у каждого элемента своя бригада, последовательное соединение небольших блоков решается точно.</translation>
    </message>
    <message>
      <source>With confidence {chance}, at most {allowed} {unit} down in {period} {unit}</source>
      <translation>С вероятностью {chance} простой не более {allowed} {unit} за {period} {unit}</translation>
    </message>
    <message>
      <source>With constant rates</source>
      <translation>С постоянными интенсивностями</translation>
    </message>
    <message>
      <source>With inspections, {a} is the long-run average of the availability:</source>
      <translation>При периодическом контроле {a} — это установившееся среднее функции готовности:</translation>
    </message>
    <message>
      <source>With inspections, {pa} varies about its long-run average {a}.</source>
      <translation>При периодическом контроле {pa} колеблется около своего установившегося среднего {a}.</translation>
    </message>
    <message>
      <source>With laws there are no closed forms: these equations are solved in numbers.</source>
      <translation>С законами формул нет: эти уравнения решаются численно.</translation>
    </message>
    <message>
      <source>With no restoration the first failure ends the life:</source>
      <translation>Без восстановления ресурс исчерпывается с первым отказом:</translation>
    </message>
    <message>
      <source>With phases there is no Laplace system, and there are no closed forms: the results are numeric.</source>
      <translation>При наличии этапов нет ни системы в изображениях Лапласа, ни формул: результаты численные.</translation>
    </message>
    <message>
      <source>With phases, {a} is the long-run average of the availability:</source>
      <translation>При наличии этапов {a} — средняя готовность за длительное время:</translation>
    </message>
    <message>
      <source>With the constants put in, the probabilities are:</source>
      <translation>Подставив постоянные, получаем вероятности:</translation>
    </message>
    <message>
      <source>With the inspections, the long-run averages of the probabilities are:</source>
      <translation>С учётом контроля установившиеся средние значения вероятностей равны:</translation>
    </message>
    <message>
      <source>With the inspections, the mean times are:</source>
      <translation>С учётом контроля средние времена пребывания равны:</translation>
    </message>
    <message>
      <source>With the laws</source>
      <translation>С законами</translation>
    </message>
    <message>
      <source>With the start equally likely in any operable state:</source>
      <translation>Если в начальный момент все работоспособные состояния равновероятны:</translation>
    </message>
    <message>
      <source>With these laws, the measures at a time are known only to a relative error of {error}.</source>
      <translation>При этих законах показатели в момент времени известны лишь с относительной погрешностью {error}.</translation>
    </message>
    <message>
      <source>With {q} for the matrix of rates, the Kolmogorov equations are {system}:</source>
      <translation>Если {q} — матрица интенсивностей, уравнения Колмогорова имеют вид {system}:</translation>
    </message>
    <message>
      <source>With {q} for the matrix of rates, the system is:</source>
      <translation>Обозначив матрицу интенсивностей через {q}, запишем систему:</translation>
    </message>
    <message>
      <source>With {readiness} for that function, the product's γ-percent residual operating time solves {equation}, and the mean one is</source>
      <translation>Если обозначить эту функцию {readiness}, гамма-процентная остаточная наработка изделия находится из уравнения {equation}, а средняя равна</translation>
    </message>
    <message>
      <source>Without an answer: {count}. {reason}</source>
      <translation>Без ответа: {count}. {reason}</translation>
    </message>
    <message>
      <source>Without byrow = TRUE, R fills a matrix column by column. It is read so.</source>
      <translation>Без byrow = TRUE R заполняет матрицу по столбцам. Так она и прочитана.</translation>
    </message>
    <message>
      <source>Word document</source>
      <translation>Документ Word</translation>
    </message>
    <message>
      <source>Word report, or document with a table</source>
      <translation>Отчёт Word или документ с таблицей</translation>
    </message>
    <message>
      <source>Worked key</source>
      <translation>Решение</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <source>Write T for P(s), and set s = 0</source>
      <translation>Заменить P(s) на T и положить s = 0</translation>
    </message>
    <message>
      <source>Write exercises</source>
      <translation>Запись упражнений</translation>
    </message>
    <message>
      <source>Write exercises…</source>
      <translation>Упражнения…</translation>
    </message>
    <message>
      <source>Write feedback…</source>
      <translation>Создать отзывы…</translation>
    </message>
    <message>
      <source>Write over it</source>
      <translation>Перезаписать</translation>
    </message>
    <message>
      <source>Write sheets and keys…</source>
      <translation>Создать задания и решения…</translation>
    </message>
    <message>
      <source>Writing the arcs</source>
      <translation>Запись дуг</translation>
    </message>
    <message>
      <source>Writing {name}…</source>
      <translation>Запись {name}…</translation>
    </message>
    <message>
      <source>Your diagram</source>
      <translation>Ваш граф</translation>
    </message>
    <message>
      <source>Your diagram earns {share}% of its points, which is less than half, so a step that follows from it keeps only {kept}% of its own.</source>
      <translation>Ваш граф получает {share}% своих баллов, то есть меньше половины, поэтому шаг, который из него следует, сохраняет лишь {kept}% своих.</translation>
    </message>
    <message>
      <source>Your diagram gives</source>
      <translation>По вашему графу</translation>
    </message>
    <message>
      <source>Your diagram, with the findings lit</source>
      <translation>Ваш граф с подсвеченными замечаниями</translation>
    </message>
    <message>
      <source>Your name</source>
      <translation>Ваше имя</translation>
    </message>
    <message>
      <source>Zip archive</source>
      <translation>Архив ZIP</translation>
    </message>
    <message>
      <source>Zoom at the pointer</source>
      <translation>Изменить масштаб у указателя</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Увеличить</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Уменьшить</translation>
    </message>
    <message>
      <source>[struck: {equation}]</source>
      <translation>[вычеркнуто: {equation}]</translation>
    </message>
    <message>
      <source>a DOT file may have at most {count} edges</source>
      <translation>рёбер в файле DOT может быть не больше {count}</translation>
    </message>
    <message>
      <source>a DOT file may have at most {count} words: use GraphML</source>
      <translation>слов в файле DOT может быть не больше {count}: используйте GraphML</translation>
    </message>
    <message>
      <source>a bridge has 5 blocks, as in bridge(A, B, C, D, E), and not {size}</source>
      <translation>в мостике 5 блоков, как в bridge(A, B, C, D, E), а не {size}</translation>
    </message>
    <message>
      <source>a bridge has five places, and this group has {count} blocks</source>
      <translation>в мостиковой схеме пять мест, а блоков в этой группе: {count}</translation>
    </message>
    <message>
      <source>a chain with parameters may have at most {count} arcs</source>
      <translation>число дуг в цепи с параметрами не может превышать {count}</translation>
    </message>
    <message>
      <source>a closing brace is missing</source>
      <translation>не хватает закрывающей фигурной скобки</translation>
    </message>
    <message>
      <source>a closing bracket is missing</source>
      <translation>не хватает закрывающей скобки</translation>
    </message>
    <message>
      <source>a cold spare is taken as hot, although it cannot fail while it waits</source>
      <translation>ненагруженный резерв принят за нагруженный, хотя в ожидании он не отказывает</translation>
    </message>
    <message>
      <source>a comment is never closed</source>
      <translation>комментарий не закрыт</translation>
    </message>
    <message>
      <source>a component may have at most {count} tests</source>
      <translation>число проверок компонента — не более {count}</translation>
    </message>
    <message>
      <source>a component or a block is expected</source>
      <translation>ожидается компонент или блок</translation>
    </message>
    <message>
      <source>a component's name is one word that begins with a letter, such as A or pump2</source>
      <translation>имя компонента — одно слово, начинающееся с буквы, например A или насос2</translation>
    </message>
    <message>
      <source>a diagram that is a block cannot have an inspection</source>
      <translation>у графа, который служит блоком, не может быть контроля</translation>
    </message>
    <message>
      <source>a diagram to be marked may have at most {states} states and {arcs} arcs</source>
      <translation>в оцениваемом графе может быть не более {states} состояний и {arcs} дуг</translation>
    </message>
    <message>
      <source>a digit is expected after the comma</source>
      <translation>после запятой ожидается цифра</translation>
    </message>
    <message>
      <source>a down state is missing</source>
      <translation>не хватает неработоспособного состояния</translation>
    </message>
    <message>
      <source>a fault tree may have at most {count} gates, events and parameters</source>
      <translation>в дереве отказов может быть не более {count} вентилей, событий и параметров</translation>
    </message>
    <message>
      <source>a gate or a failure rate is expected after “{name}”</source>
      <translation>после «{name}» ожидается вентиль или интенсивность отказов</translation>
    </message>
    <message>
      <source>a known failure of {names} stays for ever, as there is no repair rate</source>
      <translation>обнаруженный отказ {names} остаётся навсегда, так как нет интенсивности восстановления</translation>
    </message>
    <message>
      <source>a label, or ids with commas</source>
      <translation>ярлык или номера через запятую</translation>
    </message>
    <message>
      <source>a law is too narrow to be followed in time: give it as a fixed time</source>
      <translation>закон слишком узок для расчёта во времени: задайте его как фиксированное время</translation>
    </message>
    <message>
      <source>a law stands alone on its arc: enter one, then draw the arc again for each other clock</source>
      <translation>закон стоит на дуге один: введите один, а для каждого другого отсчёта проведите дугу ещё раз</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>список в квадратных скобках</translation>
    </message>
    <message>
      <source>a list may have at most {count} students</source>
      <translation>наибольшее число студентов в списке — {count}</translation>
    </message>
    <message>
      <source>a list may have at most {rows} components and {columns} columns</source>
      <translation>в списке может быть не больше {rows} компонентов и {columns} столбцов</translation>
    </message>
    <message>
      <source>a list of tests, such as {example}</source>
      <translation>список проверок, например {example}</translation>
    </message>
    <message>
      <source>a logarithmic range cannot hold 0</source>
      <translation>логарифмический диапазон не может содержать 0</translation>
    </message>
    <message>
      <source>a matrix in code may have at most {count} characters: save it as .csv</source>
      <translation>символов в матрице, заданной кодом, может быть не больше {count}: сохраните её в .csv</translation>
    </message>
    <message>
      <source>a matrix is written for at most {count} states</source>
      <translation>матрица выписывается, если состояний не больше {count}</translation>
    </message>
    <message>
      <source>a matrix that is filled entry by entry may have at most {count} states: list its arcs in a .csv</source>
      <translation>число состояний матрицы, заполняемой поэлементно, — не более {count}: перечислите её дуги в .csv</translation>
    </message>
    <message>
      <source>a mean time in this chain is too long (above 1e200) to be found at this size</source>
      <translation>одно из средних времён слишком велико (больше 1e200), чтобы найти его в цепи такого размера</translation>
    </message>
    <message>
      <source>a mean time must be above 0</source>
      <translation>среднее время должно быть больше 0</translation>
    </message>
    <message>
      <source>a mean time, or the rate that gives it, must be above 0</source>
      <translation>среднее время или задающая его интенсивность должны быть больше 0</translation>
    </message>
    <message>
      <source>a model of more than {count} states is not drawn</source>
      <translation>граф не рисуется, если состояний больше {count}</translation>
    </message>
    <message>
      <source>a name in the structure is a letter, then letters, digits or _</source>
      <translation>имя в структуре начинается с буквы, за которой идут буквы, цифры или _</translation>
    </message>
    <message>
      <source>a name is expected</source>
      <translation>ожидается имя</translation>
    </message>
    <message>
      <source>a new one</source>
      <translation>новый</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>число</translation>
    </message>
    <message>
      <source>a number or a name is missing at the end</source>
      <translation>в конце не хватает числа или имени</translation>
    </message>
    <message>
      <source>a number or an expression</source>
      <translation>число или выражение</translation>
    </message>
    <message>
      <source>a parameter can be varied only once</source>
      <translation>каждый параметр можно варьировать только один раз</translation>
    </message>
    <message>
      <source>a phase has a structure, but the model has no blocks: list its failed states in “down”</source>
      <translation>у этапа есть структура, но в модели нет блоков: перечислите его неработоспособные состояния в «down»</translation>
    </message>
    <message>
      <source>a phase has either failed states or a structure: empty the other cell first</source>
      <translation>у этапа либо неработоспособные состояния, либо структура: сначала очистите другую ячейку</translation>
    </message>
    <message>
      <source>a phase needs a duration</source>
      <translation>этапу нужна длительность</translation>
    </message>
    <message>
      <source>a phase with a structure needs the diagram that the blocks give: generate the diagram again</source>
      <translation>этапу со структурой нужен граф, который дают блоки: постройте граф заново</translation>
    </message>
    <message>
      <source>a power must be a whole number</source>
      <translation>показатель степени должен быть целым</translation>
    </message>
    <message>
      <source>a probability must be from 0 to 1, or from 0 % to 100 %, but {text} is {value}</source>
      <translation>вероятность должна быть от 0 до 1, то есть от 0 % до 100 %, а {text} равно {value}</translation>
    </message>
    <message>
      <source>a probability must be from 0 to 1: for per cent, write {text} %</source>
      <translation>вероятность должна быть от 0 до 1: для процентов пишите {text} %</translation>
    </message>
    <message>
      <source>a promise cannot be computed for a model with an inspection</source>
      <translation>гарантию простоя нельзя рассчитать для модели с периодической проверкой</translation>
    </message>
    <message>
      <source>a promise cannot be computed for a model with phases</source>
      <translation>обязательство нельзя рассчитать для модели с этапами</translation>
    </message>
    <message>
      <source>a promise takes up to {most} states, and this model has more</source>
      <translation>гарантия простоя рассчитывается при числе состояний до {most}, а в этой модели их больше</translation>
    </message>
    <message>
      <source>a rate</source>
      <translation>интенсивность</translation>
    </message>
    <message>
      <source>a semicolon is missing</source>
      <translation>пропущена точка с запятой</translation>
    </message>
    <message>
      <source>a shape of {shape} makes the time all but fixed: the shape comes first, and the scale second</source>
      <translation>при форме {shape} время почти постоянно: сначала пишется форма, затем масштаб</translation>
    </message>
    <message>
      <source>a spare fails faster than a working unit: {waiting} is above {working}</source>
      <translation>резервный элемент отказывает чаще работающего: {waiting} больше {working}</translation>
    </message>
    <message>
      <source>a spare is taken as cold, although it can fail while it waits</source>
      <translation>резерв принят за ненагруженный, хотя в ожидании он может отказать</translation>
    </message>
    <message>
      <source>a state diagram</source>
      <translation>граф состояний</translation>
    </message>
    <message>
      <source>a state diagram is drawn for at most {count} restorations</source>
      <translation>граф состояний строится, если восстановлений не больше {count}</translation>
    </message>
    <message>
      <source>a state is named twice</source>
      <translation>состояние указано дважды</translation>
    </message>
    <message>
      <source>a state needs an id</source>
      <translation>у состояния должен быть идентификатор</translation>
    </message>
    <message>
      <source>a state of a continuous-time chain has only one action</source>
      <translation>у состояния цепи с непрерывным временем может быть только одно действие</translation>
    </message>
    <message>
      <source>a strict graph merges repeated edges: list each once, or drop “strict”</source>
      <translation>граф strict сливает повторные рёбра: укажите каждое один раз или уберите «strict»</translation>
    </message>
    <message>
      <source>a structure may have at most {count} characters</source>
      <translation>число символов в структуре не может превышать {count}</translation>
    </message>
    <message>
      <source>a structure may have at most {count} units</source>
      <translation>число элементов в структуре не может превышать {count}</translation>
    </message>
    <message>
      <source>a subscript is expected after “_”</source>
      <translation>после «_» ожидается индекс</translation>
    </message>
    <message>
      <source>a subscript may hold only letters and digits</source>
      <translation>в индексе допустимы только буквы и цифры</translation>
    </message>
    <message>
      <source>a sweep must have from 1 to {count} points</source>
      <translation>число точек перебора должно быть от 1 до {count}</translation>
    </message>
    <message>
      <source>a table may have at most {count} cells</source>
      <translation>число ячеек в таблице не может превышать {count}</translation>
    </message>
    <message>
      <source>a test may call a unit that fails to start</source>
      <translation>проверка может вызвать элемент, который откажет при пуске</translation>
    </message>
    <message>
      <source>a text may have at most {count} characters</source>
      <translation>число символов в тексте не может превышать {count}</translation>
    </message>
    <message>
      <source>a time</source>
      <translation>время</translation>
    </message>
    <message>
      <source>a time is given, but no measure at a time is asked for</source>
      <translation>момент времени задан, но не запрошен ни один показатель в момент времени</translation>
    </message>
    <message>
      <source>a time must be between 0 and 1e150</source>
      <translation>время должно быть от 0 до 1e150</translation>
    </message>
    <message>
      <source>a time needs its unit, as in “30 min” or “10 y”</source>
      <translation>у времени должна быть единица, например «30 мин» или «10 лет»</translation>
    </message>
    <message>
      <source>a unit fails while the system is down, although nothing then works</source>
      <translation>элемент отказывает при неработоспособной системе, хотя в это время ничто не работает</translation>
    </message>
    <message>
      <source>a value must be 0 or between 1e-150 and 1e150 in size</source>
      <translation>значение должно быть равно 0 или лежать по модулю между 1e-150 и 1e150</translation>
    </message>
    <message>
      <source>a vote among unlike blocks may have at most {count} of them</source>
      <translation>число разных блоков в vote не может превышать {count}</translation>
    </message>
    <message>
      <source>a vote begins with how many must be operable, as in vote(2, 3*A)</source>
      <translation>в блоке vote сначала указывают, сколько должно быть работоспособно: vote(2, 3*A)</translation>
    </message>
    <message>
      <source>a warm spare is taken as hot, although it fails at its standby rate</source>
      <translation>облегчённый резерв принят за нагруженный, хотя у него своя интенсивность отказов</translation>
    </message>
    <message>
      <source>a whole number is expected</source>
      <translation>ожидается целое число</translation>
    </message>
    <message>
      <source>a whole number of crews, or null</source>
      <translation>целое число бригад или null</translation>
    </message>
    <message>
      <source>a {suffix} file holds only constant rates, and this model has laws: save it as .sojourn</source>
      <translation>файл {suffix} хранит только постоянные интенсивности, а в этой модели есть законы: сохраните её как .sojourn</translation>
    </message>
    <message>
      <source>about {count}</source>
      <translation>около {count}</translation>
    </message>
    <message>
      <source>after a period</source>
      <translation>через период</translation>
    </message>
    <message>
      <source>all in series</source>
      <translation>все последовательно</translation>
    </message>
    <message>
      <source>all rates</source>
      <translation>все интенсивности</translation>
    </message>
    <message>
      <source>allowed downtime</source>
      <translation>допустимый простой</translation>
    </message>
    <message>
      <source>allowed level {level}</source>
      <translation>допустимый уровень {level}</translation>
    </message>
    <message>
      <source>also without an answer: {keys}</source>
      <translation>также без ответа: {keys}</translation>
    </message>
    <message>
      <source>an arc needs a source, a target and a rate</source>
      <translation>для дуги нужны начало, конец и интенсивность</translation>
    </message>
    <message>
      <source>an availability must be from 0 to 100 %</source>
      <translation>готовность должна быть от 0 до 100 %</translation>
    </message>
    <message>
      <source>an edge must point one way, from its source to its target</source>
      <translation>ребро должно вести в одну сторону, от начала к концу</translation>
    </message>
    <message>
      <source>an element needs a name</source>
      <translation>у элемента должно быть имя</translation>
    </message>
    <message>
      <source>an exercise needs a diagram that is small enough to draw</source>
      <translation>для упражнения нужен граф, который можно нарисовать, а этот слишком велик</translation>
    </message>
    <message>
      <source>an exercise needs constant rates, with no tests, inspections or phases</source>
      <translation>для упражнения нужны постоянные интенсивности, без проверок, контроля и фаз</translation>
    </message>
    <message>
      <source>an expression may have at most {count} characters</source>
      <translation>число символов в выражении не может превышать {count}</translation>
    </message>
    <message>
      <source>an imported chain has no units: list its failed states in “down”</source>
      <translation>в импортированной цепи нет элементов: перечислите неработоспособные состояния в «down»</translation>
    </message>
    <message>
      <source>an imported chain that is too large to draw cannot be converted</source>
      <translation>импортированную цепь, слишком большую для рисования, пересчитать нельзя</translation>
    </message>
    <message>
      <source>an inspection needs a diagram that is small enough to draw</source>
      <translation>контроль можно задать только для графа, который можно нарисовать</translation>
    </message>
    <message>
      <source>an inspection needs the setting inspection_period</source>
      <translation>для контроля нужна настройка inspection_period</translation>
    </message>
    <message>
      <source>an integral over time does not converge</source>
      <translation>интеграл по времени не сходится</translation>
    </message>
    <message>
      <source>an object in braces</source>
      <translation>объект в фигурных скобках</translation>
    </message>
    <message>
      <source>an opening bracket is expected after “{text}”</source>
      <translation>после «{text}» ожидается открывающая скобка</translation>
    </message>
    <message>
      <source>an operable state is missing</source>
      <translation>не хватает работоспособного состояния</translation>
    </message>
    <message>
      <source>another column gives the same value</source>
      <translation>ту же величину задаёт другой столбец</translation>
    </message>
    <message>
      <source>another student's file names the same author</source>
      <translation>в файле другого студента указан тот же автор</translation>
    </message>
    <message>
      <source>any operable state</source>
      <translation>любое работоспособное состояние</translation>
    </message>
    <message>
      <source>arc {source} → {target}</source>
      <translation>дуга {source} → {target}</translation>
    </message>
    <message>
      <source>as in the model</source>
      <translation>как в модели</translation>
    </message>
    <message>
      <source>as the diagram gives</source>
      <translation>по графу</translation>
    </message>
    <message>
      <source>as β</source>
      <translation>как β</translation>
    </message>
    <message>
      <source>ask it of a copy that keeps only the blocks that Importance ranks first; what is left out adds downtime</source>
      <translation>рассчитайте копию, в которой оставлены только самые значимые блоки; остальные добавляют простой</translation>
    </message>
    <message>
      <source>at character {position}: {cause}</source>
      <translation>символ {position}: {cause}</translation>
    </message>
    <message>
      <source>at least one task must have points</source>
      <translation>хотя бы за одно задание должны даваться баллы</translation>
    </message>
    <message>
      <source>at most {count} characters</source>
      <translation>допустимо символов: не более {count}</translation>
    </message>
    <message>
      <source>at most {count} units can be ranked</source>
      <translation>можно ранжировать не более {count} элементов</translation>
    </message>
    <message>
      <source>at most {count} units can be solved by parts</source>
      <translation>по частям можно рассчитать не более {count} элементов</translation>
    </message>
    <message>
      <source>at most {count} units may have a failure to start, or a start in one of several states</source>
      <translation>отказ при пуске или несколько начальных состояний могут иметь не более {count} элементов</translation>
    </message>
    <message>
      <source>at {values}</source>
      <translation>при {values}</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>авто</translation>
    </message>
    <message>
      <source>blocks</source>
      <translation>структурная схема</translation>
    </message>
    <message>
      <source>blocks that are not drawn have no states to name: give a “structure”</source>
      <translation>у блоков без графа нельзя указать состояния: задайте «structure»</translation>
    </message>
    <message>
      <source>both are the standby rate</source>
      <translation>оба — интенсивность отказов в резерве</translation>
    </message>
    <message>
      <source>both {first} and {second} give it: keep one</source>
      <translation>её задают и {first}, и {second}: оставьте одно</translation>
    </message>
    <message>
      <source>bounds from the likeliest states</source>
      <translation>границы по наиболее вероятным состояниям</translation>
    </message>
    <message>
      <source>brackets may nest at most {count} deep</source>
      <translation>глубина вложения скобок не может превышать {count}</translation>
    </message>
    <message>
      <source>bridge</source>
      <translation>мостик</translation>
    </message>
    <message>
      <source>broken</source>
      <translation>отказал</translation>
    </message>
    <message>
      <source>by priority, in the table's order</source>
      <translation>по приоритету, как в таблице</translation>
    </message>
    <message>
      <source>by the structure</source>
      <translation>по структуре</translation>
    </message>
    <message>
      <source>c: the probability that the system rides through a unit's own failure at work, such as 99 %. Otherwise the system is down until the unit is recovered or repaired.</source>
      <translation>c: вероятность того, что система выдержит собственный отказ работающего элемента, например 99 %. Иначе система неработоспособна до реконфигурации или восстановления элемента.</translation>
    </message>
    <message>
      <source>cannot be read: {reason}</source>
      <translation>не удаётся прочитать: {reason}</translation>
    </message>
    <message>
      <source>cannot read “{text}”</source>
      <translation>не удаётся прочитать «{text}»</translation>
    </message>
    <message>
      <source>cannot read “{text}” at character {position}: {cause}</source>
      <translation>не удаётся прочитать «{text}», символ {position}: {cause}</translation>
    </message>
    <message>
      <source>cannot read “{text}”: {cause}</source>
      <translation>не удаётся прочитать «{text}»: {cause}</translation>
    </message>
    <message>
      <source>cannot write {path}: it is a folder</source>
      <translation>не удаётся записать {path}: это папка</translation>
    </message>
    <message>
      <source>cannot write {path}: {reason}</source>
      <translation>не удаётся записать {path}: {reason}</translation>
    </message>
    <message>
      <source>choose a reference</source>
      <translation>выберите эталон</translation>
    </message>
    <message>
      <source>choose the column that holds the components' names</source>
      <translation>выберите столбец с именами компонентов</translation>
    </message>
    <message>
      <source>choose…</source>
      <translation>выберите…</translation>
    </message>
    <message>
      <source>chosen</source>
      <translation>выбран вручную</translation>
    </message>
    <message>
      <source>cold standby</source>
      <translation>ненагруженный резерв</translation>
    </message>
    <message>
      <source>column {column}</source>
      <translation>столбец {column}</translation>
    </message>
    <message>
      <source>column {letters}</source>
      <translation>столбец {letters}</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>столбец {letter}</translation>
    </message>
    <message>
      <source>columns {letters} all read as {name}: type other headings for them under Columns</source>
      <translation>столбцы {letters} читаются одинаково, как {name}: исправьте их заголовки на вкладке «Столбцы»</translation>
    </message>
    <message>
      <source>common cause included</source>
      <translation>с учётом общей причины</translation>
    </message>
    <message>
      <source>component {name}</source>
      <translation>компонент {name}</translation>
    </message>
    <message>
      <source>component {name}: “{key}” has no effect, as {reason}</source>
      <translation>компонент {name}: «{key}» ни на что не влияет, так как {reason}</translation>
    </message>
    <message>
      <source>computed</source>
      <translation>расчёт</translation>
    </message>
    <message>
      <source>confidence</source>
      <translation>доверительная вероятность</translation>
    </message>
    <message>
      <source>cost</source>
      <translation>стоимость</translation>
    </message>
    <message>
      <source>count</source>
      <translation>число точек</translation>
    </message>
    <message>
      <source>criticality</source>
      <translation>критичность</translation>
    </message>
    <message>
      <source>day</source>
      <translation>сутки</translation>
    </message>
    <message>
      <source>diagrams with phases or with several inspections cannot be checked</source>
      <translation>графы с этапами или несколькими видами контроля проверить нельзя</translation>
    </message>
    <message>
      <source>differs</source>
      <translation>есть отличия</translation>
    </message>
    <message>
      <source>division by zero</source>
      <translation>деление на ноль</translation>
    </message>
    <message>
      <source>downtime per year</source>
      <translation>простой за год</translation>
    </message>
    <message>
      <source>drawn by hand</source>
      <translation>нарисована вручную</translation>
    </message>
    <message>
      <source>each failed unit is given a repair crew, although the crews are limited</source>
      <translation>каждому отказавшему элементу дана своя бригада, хотя число бригад ограничено</translation>
    </message>
    <message>
      <source>either {one}</source>
      <translation>либо {one}</translation>
    </message>
    <message>
      <source>element {name}</source>
      <translation>элемент {name}</translation>
    </message>
    <message>
      <source>embedded chain and mean holding times</source>
      <translation>вложенная цепь и средние времена пребывания</translation>
    </message>
    <message>
      <source>entry {number} of “{key}”</source>
      <translation>запись {number} в «{key}»</translation>
    </message>
    <message>
      <source>every other state</source>
      <translation>все остальные состояния</translation>
    </message>
    <message>
      <source>every section that this model has is switched off</source>
      <translation>все разделы, возможные для этой модели, отключены</translation>
    </message>
    <message>
      <source>every {period}</source>
      <translation>период {period}</translation>
    </message>
    <message>
      <source>exact solution where a measure allows it</source>
      <translation>точное решение там, где показатель это допускает</translation>
    </message>
    <message>
      <source>example</source>
      <translation>пример</translation>
    </message>
    <message>
      <source>expected NAME=FROM:TO:COUNT</source>
      <translation>ожидается ИМЯ=ОТ:ДО:ЧИСЛО</translation>
    </message>
    <message>
      <source>expected a name and perhaps a variant; head other columns “Student” and “Variant”</source>
      <translation>ожидалось имя и, возможно, вариант; если столбцов больше, озаглавьте нужные «Студент» и «Вариант»</translation>
    </message>
    <message>
      <source>expected a section such as @type, found “{text}”</source>
      <translation>ожидается раздел, например @type, а найдено «{text}»</translation>
    </message>
    <message>
      <source>expected a source, a target and a rate, found “{text}”</source>
      <translation>ожидаются начало, конец и интенсивность дуги, а найдено «{text}»</translation>
    </message>
    <message>
      <source>expected a state, an action or “target : rate”, found “{text}”</source>
      <translation>ожидается состояние, действие или «куда : интенсивность», а найдено «{text}»</translation>
    </message>
    <message>
      <source>expected a whole number from {least} to {most}</source>
      <translation>ожидается целое число от {least} до {most}</translation>
    </message>
    <message>
      <source>expected a whole number, found “{text}”</source>
      <translation>ожидается целое число, а найдено «{text}»</translation>
    </message>
    <message>
      <source>expected one value for each variable of the first line</source>
      <translation>ожидается по одному значению на каждую переменную из первой строки</translation>
    </message>
    <message>
      <source>expected state {number} here</source>
      <translation>здесь ожидается состояние {number}</translation>
    </message>
    <message>
      <source>expected the numbers of states and of rewards</source>
      <translation>ожидаются число состояний и число доходов</translation>
    </message>
    <message>
      <source>expected three cells: the task, its points and its text</source>
      <translation>ожидаются три ячейки: задание, баллы и текст</translation>
    </message>
    <message>
      <source>expected up or down, found “{text}”</source>
      <translation>ожидалось «работа» или «отказ», найдено «{text}»</translation>
    </message>
    <message>
      <source>expected yes or no, found “{text}”</source>
      <translation>ожидается «да» или «нет», а найдено «{text}»</translation>
    </message>
    <message>
      <source>expected {kind}, found “{value}”</source>
      <translation>ожидается {kind}, а найдено «{value}»</translation>
    </message>
    <message>
      <source>expected “# State rewards” or “# Transition rewards” above this line</source>
      <translation>перед этой строкой ожидалось «# State rewards» или «# Transition rewards»</translation>
    </message>
    <message>
      <source>expected “ctmc” or the numbers of states and transitions, found “{text}”</source>
      <translation>ожидается «ctmc» или число состояний и число переходов, а найдено «{text}»</translation>
    </message>
    <message>
      <source>exponential</source>
      <translation>экспоненц.</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>неработоспособна</translation>
    </message>
    <message>
      <source>failure rate</source>
      <translation>инт. отказов</translation>
    </message>
    <message>
      <source>failure rate of {component}</source>
      <translation>интенсивность отказов {component}</translation>
    </message>
    <message>
      <source>first take it out of {group}</source>
      <translation>сначала уберите его из {group}</translation>
    </message>
    <message>
      <source>fixed times alone go round for ever, so the long-run values are averages over time</source>
      <translation>одни лишь фиксированные времена повторяются без конца, поэтому установившиеся значения — это средние по времени</translation>
    </message>
    <message>
      <source>following {count} states through these inspections and phases would take too long: the fastest rates are too high for such long times</source>
      <translation>расчёт с таким контролем и этапами (состояний: {count}) занял бы слишком много времени: наибольшие интенсивности слишком велики для таких сроков</translation>
    </message>
    <message>
      <source>follows from your diagram</source>
      <translation>следует из вашего графа</translation>
    </message>
    <message>
      <source>for a median of {median}, give mu as {mu}</source>
      <translation>для медианы {median} задайте mu равным {mu}</translation>
    </message>
    <message>
      <source>for every other state</source>
      <translation>для остальных состояний</translation>
    </message>
    <message>
      <source>for example: {text}</source>
      <translation>например: {text}</translation>
    </message>
    <message>
      <source>from</source>
      <translation>начало диапазона</translation>
    </message>
    <message>
      <source>from any operable state</source>
      <translation>из любого работоспособного состояния</translation>
    </message>
    <message>
      <source>from state</source>
      <translation>из состояния</translation>
    </message>
    <message>
      <source>from state {id}</source>
      <translation>из состояния {id}</translation>
    </message>
    <message>
      <source>from state {source} to state {target} the transitions number {arcs} and their rewards {rewards}: give each transition one reward, in the same order, with 0 for none</source>
      <translation>из состояния {source} в состояние {target} переходов: {arcs}, а их доходов: {rewards}; укажите для каждого перехода один доход в том же порядке, 0 — если его нет</translation>
    </message>
    <message>
      <source>from {source} at rate {rate}</source>
      <translation>из {source} с интенсивностью {rate}</translation>
    </message>
    <message>
      <source>full</source>
      <translation>полное</translation>
    </message>
    <message>
      <source>functions such as {name} cannot be used</source>
      <translation>функции, такие как {name}, использовать нельзя</translation>
    </message>
    <message>
      <source>gamma</source>
      <translation>гамма</translation>
    </message>
    <message>
      <source>gates are inputs of each other: {names}</source>
      <translation>вентили служат входами друг друга: {names}</translation>
    </message>
    <message>
      <source>gates may nest at most {count} deep</source>
      <translation>глубина вложенности вентилей — не более {count}</translation>
    </message>
    <message>
      <source>give a share for each of the states {states}, with ; between them</source>
      <translation>укажите долю для каждого из состояний {states} через «;»</translation>
    </message>
    <message>
      <source>give both ends a unit of the same kind, or neither</source>
      <translation>укажите единицы одного рода у обеих границ или ни у одной</translation>
    </message>
    <message>
      <source>give either the allowed downtime or the confidence</source>
      <translation>задайте либо допустимый простой, либо доверительную вероятность</translation>
    </message>
    <message>
      <source>give it as a rate, or with a unit of time in each cell</source>
      <translation>задайте его как интенсивность или с единицей времени в каждой ячейке</translation>
    </message>
    <message>
      <source>give its period first</source>
      <translation>сначала задайте её период</translation>
    </message>
    <message>
      <source>give one of: {choices}</source>
      <translation>укажите одно из: {choices}</translation>
    </message>
    <message>
      <source>give the period of the promise</source>
      <translation>задайте период гарантии</translation>
    </message>
    <message>
      <source>h</source>
      <translation>ч</translation>
    </message>
    <message>
      <source>h is the density of entries into a state. To be there at time t is to have entered at some time u and stayed for t − u.</source>
      <translation>Здесь h — плотность входов в состояние. Быть в нём в момент t — значит войти в некоторый момент u и пробыть t − u.</translation>
    </message>
    <message>
      <source>hot standby</source>
      <translation>нагруженный резерв</translation>
    </message>
    <message>
      <source>hour</source>
      <translation>час</translation>
    </message>
    <message>
      <source>how many faults</source>
      <translation>сколько ошибок</translation>
    </message>
    <message>
      <source>how many, then where</source>
      <translation>сколько, затем где</translation>
    </message>
    <message>
      <source>how many, where, then what</source>
      <translation>сколько, где, затем какие</translation>
    </message>
    <message>
      <source>ids with commas; they can be marked later</source>
      <translation>номера через запятую; можно отметить позже</translation>
    </message>
    <message>
      <source>if a law is meant, write {form}</source>
      <translation>если имеется в виду закон, напишите {form}</translation>
    </message>
    <message>
      <source>implicit steps of high order</source>
      <translation>неявные шаги высокого порядка</translation>
    </message>
    <message>
      <source>importance cannot be found for a model with phases</source>
      <translation>значимость нельзя найти для модели с этапами</translation>
    </message>
    <message>
      <source>importance is found from the blocks, and the drawing differs from them</source>
      <translation>значимость находится по структурной схеме, а граф от неё отличается</translation>
    </message>
    <message>
      <source>importance is found from the blocks, and the model starts in another state</source>
      <translation>значимость находится по структурной схеме, а у модели другое начальное состояние</translation>
    </message>
    <message>
      <source>importance is found from the blocks, which have no inspection</source>
      <translation>значимость находится по структурной схеме, в которой нет периодического контроля</translation>
    </message>
    <message>
      <source>importance is not found for blocks with tests; the safety study gives each subsystem's share</source>
      <translation>значимость не вычисляется для блоков с проверками; долю каждой подсистемы даёт исследование функции безопасности</translation>
    </message>
    <message>
      <source>importance needs a block diagram, and this model has none; sensitivity ranks its parameters</source>
      <translation>для значимости нужна структурная схема, а в этой модели её нет; параметры ранжирует анализ чувствительности</translation>
    </message>
    <message>
      <source>in the long run</source>
      <translation>в установившемся режиме</translation>
    </message>
    <message>
      <source>in the long run the system is down for good, so rank its units at a time</source>
      <translation>в установившемся режиме система отказала навсегда, поэтому ранжируйте элементы для момента времени</translation>
    </message>
    <message>
      <source>in the long run these have failed for good, so rank them at a time: {names}</source>
      <translation>в установившемся режиме эти элементы отказали навсегда, поэтому ранжируйте их для момента времени: {names}</translation>
    </message>
    <message>
      <source>in “{text}”, {name} is the model's parameter and not a unit of time</source>
      <translation>в «{text}» {name} — параметр модели, а не единица времени</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>неполное</translation>
    </message>
    <message>
      <source>incomplete restoration takes a list “laws”; the others take one “law”</source>
      <translation>для неполного восстановления нужен список «laws», для остальных — один «law»</translation>
    </message>
    <message>
      <source>independent parts</source>
      <translation>независимые части</translation>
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
      <translation>пересчитано в среднее время</translation>
    </message>
    <message>
      <source>inverted to a rate</source>
      <translation>пересчитано в интенсивность</translation>
    </message>
    <message>
      <source>it bears on hidden failures, but the list has no test period</source>
      <translation>он относится к скрытым отказам, но в списке нет периода проверок</translation>
    </message>
    <message>
      <source>it has no failure rate</source>
      <translation>не задана интенсивность отказов</translation>
    </message>
    <message>
      <source>it has no period, “every”</source>
      <translation>у неё нет периода, «every»</translation>
    </message>
    <message>
      <source>it holds units, but no values stand on its left</source>
      <translation>в нём единицы измерения, но слева нет значений</translation>
    </message>
    <message>
      <source>it is not clear what in “{text}” is a rate or a time: give it a unit, as in 0.01/h or 4 h</source>
      <translation>неясно, что в «{text}» интенсивность, а что время: укажите единицу, например 0,01/ч или 4 ч</translation>
    </message>
    <message>
      <source>it is not clear which column holds the rates: head one of them “rate”</source>
      <translation>неясно, в каком столбце интенсивности: назовите один из них «интенсивность»</translation>
    </message>
    <message>
      <source>it is not clear which column this unit is for: give the units in the headings</source>
      <translation>неясно, к какому столбцу относится эта единица: укажите единицы в заголовках</translation>
    </message>
    <message>
      <source>it is not known, and it could change the values</source>
      <translation>столбец не распознан, а он может изменить значения</translation>
    </message>
    <message>
      <source>it is packed by an unusual method: unpack the zip first</source>
      <translation>он сжат необычным способом: сначала распакуйте архив</translation>
    </message>
    <message>
      <source>it is protected by a password</source>
      <translation>он защищён паролем</translation>
    </message>
    <message>
      <source>it may be a quantity, or the number of the row</source>
      <translation>это может быть количество или номер строки</translation>
    </message>
    <message>
      <source>it may be the repair, or the recovery from an uncovered failure</source>
      <translation>это может быть восстановление или реконфигурация после непокрытого отказа</translation>
    </message>
    <message>
      <source>it may have at most {count} states</source>
      <translation>в нём может быть не более {count} состояний</translation>
    </message>
    <message>
      <source>it may have at most {count} units</source>
      <translation>элементов в ней может быть не более {count}</translation>
    </message>
    <message>
      <source>it sets {name}, which an inspection or a test uses: those are the same in every phase</source>
      <translation>он задаёт параметр {name}, который использует контроль или проверка, а они одинаковы на всех этапах</translation>
    </message>
    <message>
      <source>it sets {name}, which the model does not have</source>
      <translation>он задаёт параметр {name}, которого нет в модели</translation>
    </message>
    <message>
      <source>its life reaches beyond 1e300, the largest time that can be held</source>
      <translation>ресурс выходит за 1e300 — наибольшее представимое время</translation>
    </message>
    <message>
      <source>its likeliest states give only the long run</source>
      <translation>её наиболее вероятные состояния дают только установившийся режим</translation>
    </message>
    <message>
      <source>its rewards and costs have no effect on the system</source>
      <translation>его доходы и затраты не влияют на систему</translation>
    </message>
    <message>
      <source>k out of n</source>
      <translation>k из n</translation>
    </message>
    <message>
      <source>lambda, mu, _ and ~ in a rate</source>
      <translation>lambda, mu, _ и ~ в интенсивности</translation>
    </message>
    <message>
      <source>language</source>
      <translation>язык</translation>
    </message>
    <message>
      <source>law {number}</source>
      <translation>закон {number}</translation>
    </message>
    <message>
      <source>laws on arcs cannot be combined with inspections or phases</source>
      <translation>законы на дугах нельзя сочетать с контролем или фазами</translation>
    </message>
    <message>
      <source>level</source>
      <translation>уровень</translation>
    </message>
    <message>
      <source>like spares are too many to tell apart, so those after the first have their average: {names}</source>
      <translation>однотипных резервных элементов слишком много, чтобы их различать, поэтому для всех после первого дано среднее: {names}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>строка {line}</translation>
    </message>
    <message>
      <source>line {line} has fewer cells than others, and spaces do not show which are empty: separate the cells by tabs or semicolons</source>
      <translation>в строке {line} меньше ячеек, чем в других, а по пробелам не понять, какие пусты: разделяйте ячейки табуляцией или точкой с запятой</translation>
    </message>
    <message>
      <source>line {line}, column {column}: this is not valid JSON ({reason})</source>
      <translation>строка {line}, столбец {column}: ошибка в JSON ({reason})</translation>
    </message>
    <message>
      <source>line {line}: a quotation mark is never closed</source>
      <translation>строка {line}: не закрыта кавычка</translation>
    </message>
    <message>
      <source>listed with values, but not in the structure, and so left out of the results: {names}</source>
      <translation>есть в списке со значениями, но не входят в структуру и потому не учтены в результатах: {names}</translation>
    </message>
    <message>
      <source>lognormal</source>
      <translation>логнорм.</translation>
    </message>
    <message>
      <source>longest period {t}</source>
      <translation>наибольший период {t}</translation>
    </message>
    <message>
      <source>markings in words were not checked, in the states {states}</source>
      <translation>словесные метки не проверены в состояниях {states}</translation>
    </message>
    <message>
      <source>matrix exponential</source>
      <translation>матричная экспонента</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>среднее</translation>
    </message>
    <message>
      <source>mean time</source>
      <translation>среднее время</translation>
    </message>
    <message>
      <source>mean time of the way back</source>
      <translation>среднее время обратного перехода</translation>
    </message>
    <message>
      <source>mean time to failure of {component}</source>
      <translation>средняя наработка до отказа {component}</translation>
    </message>
    <message>
      <source>mean time to failure of {component} in standby</source>
      <translation>средняя наработка до отказа {component} в резерве</translation>
    </message>
    <message>
      <source>mean time to repair of {component}</source>
      <translation>среднее время восстановления {component}</translation>
    </message>
    <message>
      <source>mean {value} {unit}</source>
      <translation>среднее {value} {unit}</translation>
    </message>
    <message>
      <source>merge like states, or leave out the rarest</source>
      <translation>объедините одинаковые состояния или уберите самые редкие</translation>
    </message>
    <message>
      <source>method</source>
      <translation>метод</translation>
    </message>
    <message>
      <source>min</source>
      <translation>мин</translation>
    </message>
    <message>
      <source>minimal</source>
      <translation>минимальное</translation>
    </message>
    <message>
      <source>minute</source>
      <translation>минута</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>не задана</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>разные</translation>
    </message>
    <message>
      <source>month</source>
      <translation>месяц</translation>
    </message>
    <message>
      <source>more than 10¹² failures come before the elapsed time</source>
      <translation>за прошедшее время происходит более 10¹² отказов</translation>
    </message>
    <message>
      <source>more than {count}</source>
      <translation>более {count}</translation>
    </message>
    <message>
      <source>more than {count} units and blocks would have to be told apart</source>
      <translation>пришлось бы различать слишком много элементов и блоков: больше {count}</translation>
    </message>
    <message>
      <source>mu and sigma are those of the time's logarithm, so the median is {median}</source>
      <translation>mu и sigma относятся к логарифму времени, поэтому медиана равна {median}</translation>
    </message>
    <message>
      <source>must be a probability between 0 and 1, such as 0.9 for 90%</source>
      <translation>нужна вероятность от 0 до 1, например 0,9 для 90%</translation>
    </message>
    <message>
      <source>must be a whole number from {least} to 10⁹, and is {value}</source>
      <translation>должно быть целым числом от {least} до 10⁹, а задано {value}</translation>
    </message>
    <message>
      <source>must be above 0, and is {value}</source>
      <translation>должно быть больше 0, а задано {value}</translation>
    </message>
    <message>
      <source>must be at least 1e-9 of the mean</source>
      <translation>должно составлять не менее 1e-9 от среднего</translation>
    </message>
    <message>
      <source>must be between -300 and 300, as it is the logarithm of the median time</source>
      <translation>должно быть от -300 до 300, так как это логарифм медианы времени</translation>
    </message>
    <message>
      <source>must be between {low} and {high}</source>
      <translation>должно быть от {low} до {high}</translation>
    </message>
    <message>
      <source>must not be negative, and is {value}</source>
      <translation>не может быть отрицательным, а задано {value}</translation>
    </message>
    <message>
      <source>n is the mean number of visits to a state. A state that is never left has, in the limit, the probability of ever entering it, and a state that is left for good has 0.</source>
      <translation>n — среднее число попаданий в состояние. Предельная вероятность поглощающего состояния равна вероятности когда-либо в него попасть, а покидаемого навсегда — 0.</translation>
    </message>
    <message>
      <source>n is the mean number of visits to an operable state before the first failure.</source>
      <translation>n — среднее число попаданий в работоспособное состояние до первого отказа.</translation>
    </message>
    <message>
      <source>name either the failed states or the operable ones</source>
      <translation>укажите либо неработоспособные состояния, либо работоспособные</translation>
    </message>
    <message>
      <source>no answer can be given at t = {time}: no method converges on this chain</source>
      <translation>ответ при t = {time} дать нельзя: на этой цепи не сходится ни один метод</translation>
    </message>
    <message>
      <source>no answer can be given: iteration does not converge on these {count} states, and they are too entangled for elimination</source>
      <translation>ответ дать нельзя: итерации не сходятся, а для исключения состояния слишком тесно связаны (их {count})</translation>
    </message>
    <message>
      <source>no answer can be given: the cycle of these {count} states does not settle</source>
      <translation>ответ дать нельзя: цикл не устанавливается (состояний: {count})</translation>
    </message>
    <message>
      <source>no arc has a law: type one in place of a rate, such as weibull(2, 200)</source>
      <translation>ни у одной дуги нет закона: введите его вместо интенсивности, например weibull(2, 200)</translation>
    </message>
    <message>
      <source>no arc leads from {source} to any of {target}; expected {expected} in all</source>
      <translation>из {source} нет дуги ни в одно из состояний {target}; в сумме должно быть {expected}</translation>
    </message>
    <message>
      <source>no arc repairs {one} in state {first}, or {other} in state {second}: no order of priority gives both</source>
      <translation>нет дуг восстановления {one} в состоянии {first} и {other} в состоянии {second}: никакой порядок приоритетов этого не объясняет</translation>
    </message>
    <message>
      <source>no band, as the unit of time is not known</source>
      <translation>диапазона нет, так как единица времени неизвестна</translation>
    </message>
    <message>
      <source>no column found</source>
      <translation>столбец не найден</translation>
    </message>
    <message>
      <source>no column found: choose one</source>
      <translation>нет столбца: выберите</translation>
    </message>
    <message>
      <source>no column of the table is matched to {names}</source>
      <translation>в таблице не подобран столбец для {names}</translation>
    </message>
    <message>
      <source>no correction</source>
      <translation>без поправки</translation>
    </message>
    <message>
      <source>no failure is known at once without a diagnostic coverage</source>
      <translation>без охвата диагностикой ни один отказ не известен сразу</translation>
    </message>
    <message>
      <source>no failure is uncovered without a “coverage” below 1</source>
      <translation>без «coverage» меньше 1 непокрытых отказов нет</translation>
    </message>
    <message>
      <source>no hints</source>
      <translation>без подсказок</translation>
    </message>
    <message>
      <source>no law is given</source>
      <translation>закон не задан</translation>
    </message>
    <message>
      <source>no matrix is written out here, and code is not run: print the matrix and give that</source>
      <translation>здесь не выписана матрица, а код не выполняется: выведите матрицу и используйте её</translation>
    </message>
    <message>
      <source>no model can be read from it: ask for the .sojourn file, or a PDF or DOCX report</source>
      <translation>из него нельзя прочитать модель: попросите файл .sojourn или отчёт в PDF или DOCX</translation>
    </message>
    <message>
      <source>no state has the id or the label “{name}”; the labels are: {labels}</source>
      <translation>нет состояния с идентификатором или ярлыком «{name}»; есть ярлыки: {labels}</translation>
    </message>
    <message>
      <source>no state is marked as failed, so the system never fails</source>
      <translation>нет неработоспособных состояний, поэтому система никогда не отказывает</translation>
    </message>
    <message>
      <source>no state is marked as failed, so the unit never fails</source>
      <translation>ни одно состояние не отмечено как отказ, поэтому элемент никогда не отказывает</translation>
    </message>
    <message>
      <source>no state is marked as operable</source>
      <translation>нет работоспособных состояний</translation>
    </message>
    <message>
      <source>no states are chosen</source>
      <translation>состояния не выбраны</translation>
    </message>
    <message>
      <source>no test of {names} finds everything, so in the long run a hidden failure stays for ever: add a full test at the overhaul, or at the end of the service life</source>
      <translation>ни одна проверка {names} не находит всего, поэтому со временем скрытый отказ остаётся навсегда: добавьте полную проверку при капитальном ремонте или в конце срока службы</translation>
    </message>
    <message>
      <source>no test period is given for the undetected failures (λDU) of {names}: they count as found at once, so PFDavg, PFH and the SIL are too good</source>
      <translation>для необнаруживаемых отказов (λDU) {names} не задан период проверок: они считаются найденными сразу, поэтому PFDavg, PFH и SIL слишком хороши</translation>
    </message>
    <message>
      <source>no unit fails while the system is down, although they keep working</source>
      <translation>при неработоспособной системе элементы не отказывают, хотя они продолжают работать</translation>
    </message>
    <message>
      <source>no unit fails while the system is down, even if nobody knows that it is: a safety function with tests needs “Units fail while the system is down” (fail_while_down)</source>
      <translation>пока система неработоспособна, элементы не отказывают, даже если о её отказе никто не знает: функции безопасности с проверками нужно «Элементы отказывают и при простое системы» (fail_while_down)</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>no value is given</source>
      <translation>значение не задано</translation>
    </message>
    <message>
      <source>no variants were found: expected rows of numbers under headings like Variant, λ_A, μ_A</source>
      <translation>варианты не найдены: нужны строки чисел под заголовками вида Вариант, λ_A, μ_A</translation>
    </message>
    <message>
      <source>no way leads to a failed state from {states}, so a unit that gets there never fails</source>
      <translation>из {states} нет пути в состояние отказа, поэтому попавший туда элемент никогда не отказывает</translation>
    </message>
    <message>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>none: as drawn</source>
      <translation>нет: как на графе</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>не проверен</translation>
    </message>
    <message>
      <source>not drawn</source>
      <translation>нет графа</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>not read</source>
      <translation>не читается</translation>
    </message>
    <message>
      <source>not repaired</source>
      <translation>не восстанавливается</translation>
    </message>
    <message>
      <source>not said</source>
      <translation>не указано</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>ничего</translation>
    </message>
    <message>
      <source>nothing is drawn</source>
      <translation>ничего не нарисовано</translation>
    </message>
    <message>
      <source>nothing is written</source>
      <translation>ничего не введено</translation>
    </message>
    <message>
      <source>numbers are cut in two at their decimal commas: separate the cells by semicolons</source>
      <translation>числа разорваны по десятичной запятой: разделяйте ячейки точкой с запятой</translation>
    </message>
    <message>
      <source>one event, or the start, may lead to at most {count} states</source>
      <translation>одно событие или начальный момент могут приводить не более чем к {count} состояниям</translation>
    </message>
    <message>
      <source>one number, which is not in the variant, stands for every rate</source>
      <translation>вместо всех интенсивностей стоит одно число, которого нет в варианте</translation>
    </message>
    <message>
      <source>one or two parameters can be varied</source>
      <translation>варьировать можно один или два параметра</translation>
    </message>
    <message>
      <source>one period</source>
      <translation>через период</translation>
    </message>
    <message>
      <source>one repair crew is assumed, although several units can be under repair at once</source>
      <translation>принята одна ремонтная бригада, хотя несколько элементов могут восстанавливаться одновременно</translation>
    </message>
    <message>
      <source>one unit</source>
      <translation>один элемент</translation>
    </message>
    <message>
      <source>one unit in several places: {names}</source>
      <translation>один элемент в нескольких местах: {names}</translation>
    </message>
    <message>
      <source>only a diagram of 1 to {count} states can be a block</source>
      <translation>блоком может быть только граф с числом состояний от 1 до {count}</translation>
    </message>
    <message>
      <source>only a diagram small enough to be drawn can be checked</source>
      <translation>проверить можно только граф, который можно нарисовать</translation>
    </message>
    <message>
      <source>only an element with exponential lives has a state diagram</source>
      <translation>граф состояний есть только у элемента с экспоненциальными наработками</translation>
    </message>
    <message>
      <source>only by an uncovered failure</source>
      <translation>только при непокрытом отказе</translation>
    </message>
    <message>
      <source>operable</source>
      <translation>работоспособна</translation>
    </message>
    <message>
      <source>opt</source>
      <translation>опт</translation>
    </message>
    <message>
      <source>or confidence:</source>
      <translation>или вероятность:</translation>
    </message>
    <message>
      <source>or {other}</source>
      <translation>либо {other}</translation>
    </message>
    <message>
      <source>other groups</source>
      <translation>другие группы</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>недостижимо</translation>
    </message>
    <message>
      <source>p is the probability that an arc is the one to fire, and m is the mean holding time of a state.</source>
      <translation>p — вероятность того, что сработает именно эта дуга, m — среднее время пребывания в состоянии.</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>параллельно</translation>
    </message>
    <message>
      <source>parameter {name}</source>
      <translation>параметр {name}</translation>
    </message>
    <message>
      <source>parameters are defined by each other: {names}</source>
      <translation>параметры определены друг через друга: {names}</translation>
    </message>
    <message>
      <source>per {unit}</source>
      <translation>1/{unit}</translation>
    </message>
    <message>
      <source>period</source>
      <translation>период</translation>
    </message>
    <message>
      <source>phase {number}</source>
      <translation>этап {number}</translation>
    </message>
    <message>
      <source>phase “{name}”</source>
      <translation>этап «{name}»</translation>
    </message>
    <message>
      <source>points must be from 0 to {most}</source>
      <translation>число баллов должно быть от 0 до {most}</translation>
    </message>
    <message>
      <source>points: {count}</source>
      <translation>баллы: {count}</translation>
    </message>
    <message>
      <source>present period</source>
      <translation>текущий период</translation>
    </message>
    <message>
      <source>preset</source>
      <translation>шаблон</translation>
    </message>
    <message>
      <source>priority or shared</source>
      <translation>priority или shared</translation>
    </message>
    <message>
      <source>q: the probability that a waiting unit fails when it is called, such as 1 %.</source>
      <translation>q: вероятность отказа резервного элемента при включении, например 1 %.</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>интенсивность</translation>
    </message>
    <message>
      <source>rate of the way back</source>
      <translation>интенсивность обратного перехода</translation>
    </message>
    <message>
      <source>rational Krylov projection</source>
      <translation>рациональный метод Крылова</translation>
    </message>
    <message>
      <source>repair rate of {component}</source>
      <translation>интенсивность восстановления {component}</translation>
    </message>
    <message>
      <source>right</source>
      <translation>верно</translation>
    </message>
    <message>
      <source>row {number}</source>
      <translation>строка {number}</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>строка {row}</translation>
    </message>
    <message>
      <source>row {row} has values and no name</source>
      <translation>в строке {row} есть значения, но нет имени</translation>
    </message>
    <message>
      <source>row {row}, column {column}</source>
      <translation>строка {row}, столбец {column}</translation>
    </message>
    <message>
      <source>runs</source>
      <translation>число прогонов</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>same name</source>
      <translation>то же имя</translation>
    </message>
    <message>
      <source>say how the copies are joined: series({copies}) or parallel({copies})</source>
      <translation>укажите, как соединены копии: series({copies}) или parallel({copies})</translation>
    </message>
    <message>
      <source>scheme {scheme} has laws, phases, tests or several inspections, which cannot be marked</source>
      <translation>в схеме {scheme} есть законы, фазы, проверки или несколько видов контроля, а их оценить нельзя</translation>
    </message>
    <message>
      <source>scheme {scheme} needs a range for {name}</source>
      <translation>для схемы {scheme} нужен диапазон {name}</translation>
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
      <translation>раздел</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>зерно генератора</translation>
    </message>
    <message>
      <source>sent nothing</source>
      <translation>не сдано</translation>
    </message>
    <message>
      <source>separate units</source>
      <translation>разные элементы</translation>
    </message>
    <message>
      <source>series</source>
      <translation>последовательно</translation>
    </message>
    <message>
      <source>several sheets hold rates ({names}): keep one, or hide the others</source>
      <translation>интенсивности есть на нескольких листах ({names}): оставьте один или скройте остальные</translation>
    </message>
    <message>
      <source>shared among all failed units</source>
      <translation>поровну на все отказавшие</translation>
    </message>
    <message>
      <source>short of SIL 1</source>
      <translation>ниже SIL 1</translation>
    </message>
    <message>
      <source>simulated, with a 95 % band</source>
      <translation>имитация, с полосой 95 %</translation>
    </message>
    <message>
      <source>sound</source>
      <translation>исправен</translation>
    </message>
    <message>
      <source>sparse elimination</source>
      <translation>разреженное исключение</translation>
    </message>
    <message>
      <source>standby failure rate of {component}</source>
      <translation>интенсивность отказов {component} в резерве</translation>
    </message>
    <message>
      <source>standby, {needed} out of {size}</source>
      <translation>резерв замещением, {needed} из {size}</translation>
    </message>
    <message>
      <source>start</source>
      <translation>начало</translation>
    </message>
    <message>
      <source>state {down} is down, though state {up} has more failed units and is operable</source>
      <translation>состояние {down} неработоспособно, хотя в состоянии {up} отказов больше, а оно работоспособно</translation>
    </message>
    <message>
      <source>state {id}</source>
      <translation>состояние {id}</translation>
    </message>
    <message>
      <source>state {id} has a reward already</source>
      <translation>у состояния {id} уже есть доход</translation>
    </message>
    <message>
      <source>state {id} has no marking</source>
      <translation>у состояния {id} нет метки</translation>
    </message>
    <message>
      <source>state {id} has the marking “{marking}”; expected “{expected}”</source>
      <translation>у состояния {id} метка «{marking}»; ожидается «{expected}»</translation>
    </message>
    <message>
      <source>state {id} is marked down; expected operable</source>
      <translation>состояние {id} отмечено как неработоспособное, а должно быть работоспособным</translation>
    </message>
    <message>
      <source>state {id} is marked operable; expected down</source>
      <translation>состояние {id} отмечено как работоспособное, а должно быть неработоспособным</translation>
    </message>
    <message>
      <source>state {id} should not be there</source>
      <translation>состояние {id} лишнее</translation>
    </message>
    <message>
      <source>state {state} is marked “{marking}”, but the others list the units {units}</source>
      <translation>состояние {state} имеет метку «{marking}», а в остальных перечислены элементы {units}</translation>
    </message>
    <message>
      <source>states {first} and {second} have the same marking</source>
      <translation>у состояний {first} и {second} одна и та же метка</translation>
    </message>
    <message>
      <source>stays</source>
      <translation>не меняется</translation>
    </message>
    <message>
      <source>such as 5.1</source>
      <translation>напр. 5.1</translation>
    </message>
    <message>
      <source>target</source>
      <translation>цель</translation>
    </message>
    <message>
      <source>target {target}</source>
      <translation>цель {target}</translation>
    </message>
    <message>
      <source>test {number}</source>
      <translation>проверка {number}</translation>
    </message>
    <message>
      <source>tests</source>
      <translation>проверки</translation>
    </message>
    <message>
      <source>text</source>
      <translation>текст</translation>
    </message>
    <message>
      <source>that of goal seeking: {target}</source>
      <translation>из подбора параметра: {target}</translation>
    </message>
    <message>
      <source>the MTTF is too long (above 1e147) to be found by parts</source>
      <translation>средняя наработка до отказа слишком велика (больше 1e147), чтобы найти её по частям</translation>
    </message>
    <message>
      <source>the allowance for this confidence cannot be resolved</source>
      <translation>допустимый простой для этой вероятности определить не удаётся</translation>
    </message>
    <message>
      <source>the allowed downtime cannot be negative</source>
      <translation>допустимый простой не может быть отрицательным</translation>
    </message>
    <message>
      <source>the answers were changed after the results were shown</source>
      <translation>ответы изменены после показа результатов</translation>
    </message>
    <message>
      <source>the arc {source} → {target} is missing; expected rate {expected}</source>
      <translation>не хватает дуги {source} → {target} с интенсивностью {expected}</translation>
    </message>
    <message>
      <source>the arc {source} → {target} should lead to {expected}</source>
      <translation>дуга {source} → {target} должна вести в {expected}</translation>
    </message>
    <message>
      <source>the arc {source} → {target} should not be there</source>
      <translation>дуга {source} → {target} лишняя</translation>
    </message>
    <message>
      <source>the arcs {source} → {target} add up to {rate}; expected {expected}</source>
      <translation>дуги {source} → {target} в сумме дают {rate}; должно быть {expected}</translation>
    </message>
    <message>
      <source>the band of SIL {level}</source>
      <translation>диапазон SIL {level}</translation>
    </message>
    <message>
      <source>the blocks do not give state {state} the marking “{marking}”</source>
      <translation>метка «{marking}» состояния {state} не соответствует структурной схеме</translation>
    </message>
    <message>
      <source>the blocks give too many arcs: {count}; the limit is {limit}</source>
      <translation>схема даёт слишком много дуг: {count}; предел — {limit}</translation>
    </message>
    <message>
      <source>the blocks give too many states: more than the limit of {limit}</source>
      <translation>схема даёт слишком много состояний: больше предела, равного {limit}</translation>
    </message>
    <message>
      <source>the blocks give too many states: {count}; the limit is {limit}</source>
      <translation>схема даёт слишком много состояний: {count}; предел — {limit}</translation>
    </message>
    <message>
      <source>the blocks of columns do not make up one matrix</source>
      <translation>группы столбцов не складываются в одну матрицу</translation>
    </message>
    <message>
      <source>the chain is too large to write out</source>
      <translation>цепь слишком велика, чтобы выписать уравнения</translation>
    </message>
    <message>
      <source>the column of units may be meant for it too</source>
      <translation>столбец единиц может относиться и к нему</translation>
    </message>
    <message>
      <source>the columns have different units, and “{unit}” is not known</source>
      <translation>у столбцов разные единицы измерения, а единица «{unit}» неизвестна</translation>
    </message>
    <message>
      <source>the common cause share of component {name}</source>
      <translation>доля отказов по общей причине компонента {name}</translation>
    </message>
    <message>
      <source>the common cause share of the detected failures of component {name}</source>
      <translation>доля общей причины в обнаруживаемых отказах компонента {name}</translation>
    </message>
    <message>
      <source>the component has only one unit</source>
      <translation>у компонента только один элемент</translation>
    </message>
    <message>
      <source>the confidence must be from 1e-15 to 1 − 1e-15, such as 0.95 or 95 %</source>
      <translation>доверительная вероятность должна быть от 1e-15 до 1 − 1e-15, например 0,95 или 95 %</translation>
    </message>
    <message>
      <source>the cost of {arc}</source>
      <translation>{arc}, затраты</translation>
    </message>
    <message>
      <source>the course has no model for scheme {scheme}</source>
      <translation>в курсе нет модели для схемы {scheme}</translation>
    </message>
    <message>
      <source>the coverage of component {name}</source>
      <translation>покрытие отказов компонента {name}</translation>
    </message>
    <message>
      <source>the coverage of the partial stroke test is missing</source>
      <translation>не указан охват испытания частичным ходом</translation>
    </message>
    <message>
      <source>the diagnostic coverage of component {name}</source>
      <translation>охват диагностикой компонента {name}</translation>
    </message>
    <message>
      <source>the diagonal is inconsistent: state {id} has {found}, but the rates out of it sum to {total}</source>
      <translation>диагональ не согласована: у состояния {id} стоит {found}, а сумма исходящих интенсивностей равна {total}</translation>
    </message>
    <message>
      <source>the diagram has no arcs</source>
      <translation>в графе нет дуг</translation>
    </message>
    <message>
      <source>the diagram has no states</source>
      <translation>в графе нет состояний</translation>
    </message>
    <message>
      <source>the diagram is just as it was generated</source>
      <translation>граф в точности такой, каким был построен автоматически</translation>
    </message>
    <message>
      <source>the diagram is too far from the expected one to list its faults</source>
      <translation>граф слишком далёк от ожидаемого, чтобы перечислить ошибки</translation>
    </message>
    <message>
      <source>the diagram of component {name}</source>
      <translation>граф компонента {name}</translation>
    </message>
    <message>
      <source>the diagram of these blocks is too large to draw</source>
      <translation>граф этих блоков слишком велик, чтобы его нарисовать</translation>
    </message>
    <message>
      <source>the document has no table</source>
      <translation>в документе нет таблицы</translation>
    </message>
    <message>
      <source>the downtime of a year must be less than a year</source>
      <translation>простой за год должен быть меньше года</translation>
    </message>
    <message>
      <source>the duration must be above 0</source>
      <translation>длительность должна быть больше 0</translation>
    </message>
    <message>
      <source>the elapsed time is too far beyond its life for a residual life to be computed</source>
      <translation>наработка настолько превышает ресурс, что остаточный ресурс вычислить нельзя</translation>
    </message>
    <message>
      <source>the event “{name}” has no “lambda”</source>
      <translation>у события «{name}» не задано «lambda»</translation>
    </message>
    <message>
      <source>the exercise was set from an older table, and is marked by the present one: {changes}</source>
      <translation>упражнение выдано по прежней таблице, а оценено по нынешней: {changes}</translation>
    </message>
    <message>
      <source>the exercise was set with other blocks than its scheme has</source>
      <translation>упражнение выдано с другими блоками, чем в его схеме</translation>
    </message>
    <message>
      <source>the extension “{extension}” is not one of: {known}</source>
      <translation>расширение «{extension}» не подходит; допустимы: {known}</translation>
    </message>
    <message>
      <source>the factor for like units is forgotten: of n like units, one fails or is repaired n times as often</source>
      <translation>забыт множитель для одинаковых элементов: один из n таких элементов отказывает или восстанавливается в n раз чаще</translation>
    </message>
    <message>
      <source>the failure rate is 0</source>
      <translation>интенсивность отказов равна 0</translation>
    </message>
    <message>
      <source>the failure rate of component {name}</source>
      <translation>интенсивность отказов компонента {name}</translation>
    </message>
    <message>
      <source>the fault tree names no top event, as in: toplevel “System”;</source>
      <translation>в дереве отказов не названо вершинное событие: нужна строка «toplevel» с его именем</translation>
    </message>
    <message>
      <source>the file does not give its @type</source>
      <translation>в файле не указан @type</translation>
    </message>
    <message>
      <source>the file ends after {found} of {promised} states</source>
      <translation>файл обрывается: прочитано состояний — {found} из {promised}</translation>
    </message>
    <message>
      <source>the file has format {version}, which needs a newer Sojourn</source>
      <translation>файл имеет формат {version}, для него нужна более новая версия Sojourn</translation>
    </message>
    <message>
      <source>the file has no @model section</source>
      <translation>в файле нет раздела @model</translation>
    </message>
    <message>
      <source>the file has no states</source>
      <translation>в файле нет состояний</translation>
    </message>
    <message>
      <source>the file holds several graphs: keep one</source>
      <translation>в файле несколько графов: оставьте один</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>файл пуст</translation>
    </message>
    <message>
      <source>the file is larger than the limit of {size} MB</source>
      <translation>размер файла превышает предел в {size} МБ</translation>
    </message>
    <message>
      <source>the file is protected by a password: save a copy without one</source>
      <translation>файл защищён паролем: сохраните копию без пароля</translation>
    </message>
    <message>
      <source>the file names {author} as its author</source>
      <translation>автором в файле указан(а) {author}</translation>
    </message>
    <message>
      <source>the file says variant {key}, and its name says {other}</source>
      <translation>в файле указан вариант {key}, а в его имени — {other}</translation>
    </message>
    <message>
      <source>the first time must not be negative</source>
      <translation>первый момент не может быть отрицательным</translation>
    </message>
    <message>
      <source>the gate “{name}” has no inputs</source>
      <translation>у вентиля «{name}» нет входов</translation>
    </message>
    <message>
      <source>the graph is not directed, so its edges do not show where the rates lead</source>
      <translation>граф не ориентированный, и по его рёбрам не видно направления переходов</translation>
    </message>
    <message>
      <source>the header promises {promised} rewards, but the file has {found}</source>
      <translation>в заголовке указано доходов: {promised}, а в файле их {found}</translation>
    </message>
    <message>
      <source>the header promises {promised} transitions, but the file has {found}</source>
      <translation>в заголовке заявлено переходов: {promised}, а в файле их {found}</translation>
    </message>
    <message>
      <source>the heading says rates, and the units are times: write 1/h, or head it “mean time”</source>
      <translation>в заголовке интенсивности, а единицы — времени: напишите 1/ч или назовите столбец «среднее время»</translation>
    </message>
    <message>
      <source>the homework solves a Markov chain, and this model has laws: take the full report</source>
      <translation>домашнее задание решает цепь Маркова, а в этой модели есть законы: выберите полный отчёт</translation>
    </message>
    <message>
      <source>the homework solves one Markov chain, and this model has phases: take the full report</source>
      <translation>в домашнем задании решается одна марковская цепь, а в этой модели есть этапы: выберите полный отчёт</translation>
    </message>
    <message>
      <source>the index {index} is outside the matrix</source>
      <translation>индекс {index} выходит за пределы матрицы</translation>
    </message>
    <message>
      <source>the inspection has period {period}; expected {expected}</source>
      <translation>период контроля равен {period}; должен быть {expected}</translation>
    </message>
    <message>
      <source>the inspection is missing</source>
      <translation>не задан контроль</translation>
    </message>
    <message>
      <source>the inspection moves other states than expected</source>
      <translation>переходы при контроле отличаются от эталонных</translation>
    </message>
    <message>
      <source>the inspection should not be there</source>
      <translation>контроля быть не должно</translation>
    </message>
    <message>
      <source>the key “{key}” is given twice with different values</source>
      <translation>ключ «{key}» задан дважды с разными значениями</translation>
    </message>
    <message>
      <source>the label init and the start lines name different states</source>
      <translation>ярлык init и строки начальных состояний указывают разные состояния</translation>
    </message>
    <message>
      <source>the label “{name}” is not declared</source>
      <translation>ярлык «{name}» не объявлен</translation>
    </message>
    <message>
      <source>the law of the sum of these lives cannot be computed reliably</source>
      <translation>закон распределения суммы этих наработок не удаётся вычислить достоверно</translation>
    </message>
    <message>
      <source>the laws are too extreme for the mean time in this state to be found</source>
      <translation>значения законов слишком крайние, чтобы найти среднее время в этом состоянии</translation>
    </message>
    <message>
      <source>the laws that an arc can have are {names}</source>
      <translation>на дуге возможны законы {names}</translation>
    </message>
    <message>
      <source>the level must be a probability, from 0 to 1</source>
      <translation>уровень должен быть вероятностью, от 0 до 1</translation>
    </message>
    <message>
      <source>the list has no components</source>
      <translation>в списке нет компонентов</translation>
    </message>
    <message>
      <source>the list has no students</source>
      <translation>в списке нет студентов</translation>
    </message>
    <message>
      <source>the list has no units</source>
      <translation>в списке нет элементов</translation>
    </message>
    <message>
      <source>the list of cut sets stops short: {reason}</source>
      <translation>список сечений оборван: {reason}</translation>
    </message>
    <message>
      <source>the marking “{marking}” of state {id} does not list the system's units</source>
      <translation>метка «{marking}» состояния {id} не перечисляет элементы системы</translation>
    </message>
    <message>
      <source>the matrix is not square (rows: {rows}; entries in row {row}: {count})</source>
      <translation>матрица не квадратная (строк: {rows}; элементов в строке {row}: {count})</translation>
    </message>
    <message>
      <source>the matrix is transposed: its diagonal balances the rates into each state, not those out of it. Transpose it, or say that its rows are the targets: by the tick box in the window, or by “to\from” in a table's corner</source>
      <translation>матрица транспонирована: её диагональ уравновешивает интенсивности входа в состояние, а не выхода из него. Транспонируйте её или укажите, что строки — конечные состояния: флажком в окне или надписью «to\from» в углу таблицы</translation>
    </message>
    <message>
      <source>the mean time 1/{name}</source>
      <translation>среднее время 1/{name}</translation>
    </message>
    <message>
      <source>the model has no block diagram</source>
      <translation>в модели нет структурной схемы</translation>
    </message>
    <message>
      <source>the model has no inspection, and no component has a test period</source>
      <translation>в модели нет контроля, и ни у одного компонента нет периода проверок</translation>
    </message>
    <message>
      <source>the model has no parameters: write a rate as a name, such as λ</source>
      <translation>в модели нет параметров: обозначьте интенсивность именем, например λ</translation>
    </message>
    <message>
      <source>the model has no phases</source>
      <translation>в модели нет этапов</translation>
    </message>
    <message>
      <source>the model has no “life” section</source>
      <translation>в модели нет раздела «life»</translation>
    </message>
    <message>
      <source>the model inside</source>
      <translation>вложенная модель</translation>
    </message>
    <message>
      <source>the model is larger than the limit of {size} MB</source>
      <translation>модель больше предела в {size} МБ</translation>
    </message>
    <message>
      <source>the model is too large to be put inside the report</source>
      <translation>модель слишком велика, чтобы вложить её в отчёт</translation>
    </message>
    <message>
      <source>the model's own value</source>
      <translation>значение из модели</translation>
    </message>
    <message>
      <source>the model's rates are numbers, not parameters, so the table cannot change them</source>
      <translation>интенсивности в модели заданы числами, а не параметрами, поэтому таблица не может их изменить</translation>
    </message>
    <message>
      <source>the name is missing</source>
      <translation>не указано имя</translation>
    </message>
    <message>
      <source>the name stands in one place</source>
      <translation>имя стоит только в одном месте</translation>
    </message>
    <message>
      <source>the name {name} is reserved: s is the Laplace variable and t is time</source>
      <translation>имя {name} занято: s — переменная Лапласа, t — время</translation>
    </message>
    <message>
      <source>the number is too large or too small to compute with</source>
      <translation>число слишком велико или слишком мало для вычислений</translation>
    </message>
    <message>
      <source>the number must be at least 1</source>
      <translation>число должно быть не меньше 1</translation>
    </message>
    <message>
      <source>the number of variants must be from 1 to {count}</source>
      <translation>число вариантов должно быть от 1 до {count}</translation>
    </message>
    <message>
      <source>the only rate of its kind</source>
      <translation>единственная интенсивность такого рода</translation>
    </message>
    <message>
      <source>the parameter {name} has no value</source>
      <translation>не задано значение параметра {name}</translation>
    </message>
    <message>
      <source>the period must be above 0</source>
      <translation>период должен быть больше 0</translation>
    </message>
    <message>
      <source>the periods have no short common multiple: more than {count} inspections and changes of phase come before they repeat. Round them, or ask only for measures at given times</source>
      <translation>у периодов нет короткого общего кратного: число моментов контроля и смен этапа до повторения больше {count}. Округлите периоды или запросите только показатели в заданные моменты</translation>
    </message>
    <message>
      <source>the probabilities do not settle in any time that can be searched</source>
      <translation>вероятности не устанавливаются за время, доступное для поиска</translation>
    </message>
    <message>
      <source>the probability that the system is down is 0, or too small to hold, so nothing is critical</source>
      <translation>вероятность неработоспособности системы равна 0 или непредставимо мала, поэтому критичных элементов нет</translation>
    </message>
    <message>
      <source>the process for closed forms cannot be started: {cause}</source>
      <translation>не удаётся запустить процесс вывода формул: {cause}</translation>
    </message>
    <message>
      <source>the process for closed forms ended as it started</source>
      <translation>процесс вывода формул завершился сразу после запуска</translation>
    </message>
    <message>
      <source>the range of {name} must run from a number above 0 to a greater one</source>
      <translation>диапазон {name} должен идти от положительного числа к большему</translation>
    </message>
    <message>
      <source>the ranges are too narrow for variant {key} to have answers of its own, with standby rates no greater than working ones</source>
      <translation>диапазоны слишком узки: для варианта {key} не найти значений с неповторяющимися ответами, при которых интенсивности отказов в резерве не выше рабочих</translation>
    </message>
    <message>
      <source>the rate in row {row}, column {column} is too small for the digits printed: print the matrix after “format long e”</source>
      <translation>интенсивность в строке {row}, столбце {column} слишком мала для выведенных цифр: выведите матрицу после «format long e»</translation>
    </message>
    <message>
      <source>the rate {name}</source>
      <translation>интенсивность {name}</translation>
    </message>
    <message>
      <source>the rate {rate} is negative</source>
      <translation>интенсивность {rate} отрицательна</translation>
    </message>
    <message>
      <source>the rate {rate} is negative: {value}</source>
      <translation>интенсивность {rate} отрицательна: {value}</translation>
    </message>
    <message>
      <source>the rates are those of variant {key}</source>
      <translation>интенсивности взяты из варианта {key}</translation>
    </message>
    <message>
      <source>the rates take {name} as {value}, but variant {key} gives {given}</source>
      <translation>в интенсивностях {name} принято равным {value}, а в варианте {key} дано {given}</translation>
    </message>
    <message>
      <source>the rates use {name}; expected {expected}</source>
      <translation>в интенсивностях используется {name}; должно быть {expected}</translation>
    </message>
    <message>
      <source>the recovery rate of component {name}</source>
      <translation>интенсивность реконфигурации компонента {name}</translation>
    </message>
    <message>
      <source>the reference has no states</source>
      <translation>в эталоне нет состояний</translation>
    </message>
    <message>
      <source>the repair rate of component {name}</source>
      <translation>интенсивность восстановления компонента {name}</translation>
    </message>
    <message>
      <source>the results are those of the drawing, as its blocks cannot be read</source>
      <translation>результаты получены по графу, так как структурную схему не удаётся прочитать</translation>
    </message>
    <message>
      <source>the results are those of the drawing, which differs from its blocks</source>
      <translation>результаты получены по графу, а он расходится со структурной схемой</translation>
    </message>
    <message>
      <source>the results are those of the drawing, which differs from its blocks: {difference}</source>
      <translation>результаты получены по графу, а он расходится со структурной схемой: {difference}</translation>
    </message>
    <message>
      <source>the reward of {state}</source>
      <translation>{state}, доход</translation>
    </message>
    <message>
      <source>the rows and the columns must have the same names, in the same order</source>
      <translation>у строк и столбцов должны быть одни и те же имена в одном порядке</translation>
    </message>
    <message>
      <source>the rows sum to 1, so these are probabilities of a step and not rates</source>
      <translation>суммы строк равны 1, значит, это вероятности перехода за шаг, а не интенсивности</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>то же</translation>
    </message>
    <message>
      <source>the same drawing as {files}</source>
      <translation>тот же рисунок, что в {files}</translation>
    </message>
    <message>
      <source>the same rate of the component</source>
      <translation>та же интенсивность этого компонента</translation>
    </message>
    <message>
      <source>the same rate, or its mean time</source>
      <translation>та же интенсивность или её среднее время</translation>
    </message>
    <message>
      <source>the scale must be above 0</source>
      <translation>множитель должен быть больше 0</translation>
    </message>
    <message>
      <source>the scale or unit in the heading “{text}” is not understood</source>
      <translation>не удалось понять множитель или единицу в заголовке «{text}»</translation>
    </message>
    <message>
      <source>the scale or unit in “{text}” is not understood: give it in the headings</source>
      <translation>не удалось понять множитель или единицу в «{text}»: укажите их в заголовках</translation>
    </message>
    <message>
      <source>the search takes more than {count} steps</source>
      <translation>поиск требует более {count} шагов</translation>
    </message>
    <message>
      <source>the settings are: {names}</source>
      <translation>допустимые настройки: {names}</translation>
    </message>
    <message>
      <source>the shares that leave {state} sum to {total}, which is above 1</source>
      <translation>{state}: сумма уходящих долей равна {total}, а это больше 1</translation>
    </message>
    <message>
      <source>the smallest importances and cut sets may have wrong digits: {cause}</source>
      <translation>у наименьших значимостей и сечений цифры могут быть неверны: {cause}</translation>
    </message>
    <message>
      <source>the spare gate “{name}” has an input twice</source>
      <translation>у вентиля резерва «{name}» один вход указан дважды</translation>
    </message>
    <message>
      <source>the spare gate “{name}” is not under the top event, but uses events that are</source>
      <translation>вентиль резерва «{name}» не ведёт к вершинному событию, но использует события, которые к нему ведут</translation>
    </message>
    <message>
      <source>the spare gates {gates} share “{name}” in a way that blocks cannot hold. They must be inputs of one gate alone, and each must list its own units and then the same spares</source>
      <translation>вентили резерва {gates} делят «{name}» так, что блоками это не выразить. Они должны быть входами только одного вентиля, и в каждом должны идти его собственные элементы, а затем одни и те же резервные</translation>
    </message>
    <message>
      <source>the standby keeps {working} at work, out of only {size}</source>
      <translation>в блоке standby должно работать: {working}, а всего их только {size}</translation>
    </message>
    <message>
      <source>the standby needs {needed} at work, but keeps only {working}</source>
      <translation>в блоке standby требуется работающих: {needed}, а включено только {working}</translation>
    </message>
    <message>
      <source>the standby needs {needed} operable, out of only {size}</source>
      <translation>в блоке standby требуется работоспособных: {needed}, а всего их только {size}</translation>
    </message>
    <message>
      <source>the standby rate of component {name}</source>
      <translation>интенсивность отказов компонента {name} в резерве</translation>
    </message>
    <message>
      <source>the start failure of component {name}</source>
      <translation>вероятность отказа при пуске компонента {name}</translation>
    </message>
    <message>
      <source>the start is any operable state, but no state is operable</source>
      <translation>начальным выбрано любое работоспособное состояние, но таких состояний нет</translation>
    </message>
    <message>
      <source>the start is state {start}, which has a failed unit; in state {sound} all are sound</source>
      <translation>начальное состояние {start} содержит отказавший элемент; все исправны в состоянии {sound}</translation>
    </message>
    <message>
      <source>the start is {start}; expected {expected}</source>
      <translation>начальные условия: {start}; должно быть: {expected}</translation>
    </message>
    <message>
      <source>the start probabilities sum to {total}, not 1</source>
      <translation>сумма начальных вероятностей равна {total}, а не 1</translation>
    </message>
    <message>
      <source>the start probability {text} is negative</source>
      <translation>начальная вероятность {text} отрицательна</translation>
    </message>
    <message>
      <source>the state with no failed unit is too rare to bound the results</source>
      <translation>состояние без отказавших элементов слишком редко для оценки границ</translation>
    </message>
    <message>
      <source>the state “{id}” must head exactly one row and one column</source>
      <translation>состоянию «{id}» должны соответствовать ровно одна строка и один столбец</translation>
    </message>
    <message>
      <source>the states have no markings</source>
      <translation>у состояний нет меток</translation>
    </message>
    <message>
      <source>the structure needs a decision diagram of more than {limit} nodes</source>
      <translation>для структуры нужна диаграмма решений, в которой больше {limit} узлов</translation>
    </message>
    <message>
      <source>the student is not in the class list</source>
      <translation>студента нет в списке группы</translation>
    </message>
    <message>
      <source>the student's files are on different variants: {keys}</source>
      <translation>файлы студента относятся к разным вариантам: {keys}</translation>
    </message>
    <message>
      <source>the table has no column “{name}”; it has: {known}</source>
      <translation>в таблице нет столбца «{name}»; есть: {known}</translation>
    </message>
    <message>
      <source>the table has no column “{text}”; it has {titles}</source>
      <translation>в таблице нет столбца «{text}»; есть: {titles}</translation>
    </message>
    <message>
      <source>the table has no variant “{key}”</source>
      <translation>в таблице нет варианта «{key}»</translation>
    </message>
    <message>
      <source>the table is empty</source>
      <translation>таблица пуста</translation>
    </message>
    <message>
      <source>the table is too large for a spreadsheet: save it as .csv</source>
      <translation>таблица не поместится на лист книги: сохраните её как .csv</translation>
    </message>
    <message>
      <source>the target must be above 0</source>
      <translation>целевое значение должно быть больше 0</translation>
    </message>
    <message>
      <source>the target must be above 0 and below 1</source>
      <translation>целевое значение должно быть больше 0 и меньше 1</translation>
    </message>
    <message>
      <source>the task {name} is given twice</source>
      <translation>задание {name} указано дважды</translation>
    </message>
    <message>
      <source>the tests of component {name}</source>
      <translation>проверки компонента {name}</translation>
    </message>
    <message>
      <source>the text is damaged</source>
      <translation>текст повреждён</translation>
    </message>
    <message>
      <source>the time must be above 0</source>
      <translation>время должно быть больше 0</translation>
    </message>
    <message>
      <source>the time range must end after 0</source>
      <translation>конец интервала времени должен быть больше 0</translation>
    </message>
    <message>
      <source>the time {law} of {arc} starts anew in state {state}, as if a unit that was running until {other} fired were new</source>
      <translation>{arc}: время {law} отсчитывается в состоянии {state} заново, как если бы элемент, работавший до того, как сработала {other}, был новым</translation>
    </message>
    <message>
      <source>the titles of the axes disagree: write “from\to” or “to\from” in the corner</source>
      <translation>подписи осей противоречат друг другу: напишите в углу «из\в» или «в\из»</translation>
    </message>
    <message>
      <source>the top event is already named in line {line}</source>
      <translation>вершинное событие уже названо в строке {line}</translation>
    </message>
    <message>
      <source>the unit follows its diagram</source>
      <translation>элемент следует своему графу</translation>
    </message>
    <message>
      <source>the unit never waits in a standby</source>
      <translation>элемент никогда не находится в резерве</translation>
    </message>
    <message>
      <source>the unit {name} has tests</source>
      <translation>у элемента {name} есть проверки</translation>
    </message>
    <message>
      <source>the unit {name} is a diagram</source>
      <translation>элемент {name} задан графом</translation>
    </message>
    <message>
      <source>the unit {name} is not repaired</source>
      <translation>элемент {name} не восстанавливается</translation>
    </message>
    <message>
      <source>the units cannot be ranked: the chain is too large, and {reason}</source>
      <translation>элементы нельзя ранжировать: цепь слишком велика, а {reason}</translation>
    </message>
    <message>
      <source>the units of “{text}” are not those of a rate</source>
      <translation>у «{text}» не размерность интенсивности</translation>
    </message>
    <message>
      <source>the units of “{text}” are not those of a time</source>
      <translation>у «{text}» не размерность времени</translation>
    </message>
    <message>
      <source>the values were taken from variant {key}, not from {heading}</source>
      <translation>значения взяты из варианта {key}, а не {heading}</translation>
    </message>
    <message>
      <source>the variant is not known: put it in the file's name, as in “{key}”</source>
      <translation>вариант неизвестен: укажите его в имени файла, например «{key}»</translation>
    </message>
    <message>
      <source>the vote needs {needed} operable, out of only {size}</source>
      <translation>в блоке vote требуется работоспособных: {needed}, а всего их только {size}</translation>
    </message>
    <message>
      <source>the whole chain is too large, so units are taken to go on failing while the system is down; that does not change the system's own probabilities</source>
      <translation>полная цепь слишком велика, поэтому принято, что элементы продолжают отказывать, пока система неработоспособна; вероятности для самой системы от этого не меняются</translation>
    </message>
    <message>
      <source>the work is on variant {key}, but {dealt} was dealt</source>
      <translation>работа выполнена по варианту {key}, а выдан {dealt}</translation>
    </message>
    <message>
      <source>their coverages have changed order: generate the diagram again</source>
      <translation>порядок их охватов изменился: постройте граф заново</translation>
    </message>
    <message>
      <source>there are blocks, but no state diagram</source>
      <translation>есть структурная схема, но нет графа состояний</translation>
    </message>
    <message>
      <source>there are more than {count} files</source>
      <translation>файлов больше, чем {count}</translation>
    </message>
    <message>
      <source>there are more than {count} inspections and changes of phase to follow</source>
      <translation>число моментов контроля и смен этапа больше {count}</translation>
    </message>
    <message>
      <source>there are no elements</source>
      <translation>нет ни одного элемента</translation>
    </message>
    <message>
      <source>there are several closed classes ({classes}), so A depends on the start</source>
      <translation>замкнутых классов несколько ({classes}), поэтому A зависит от начальных условий</translation>
    </message>
    <message>
      <source>there are several matrices (lines {lines}): keep one</source>
      <translation>здесь несколько матриц (строки {lines}): оставьте одну</translation>
    </message>
    <message>
      <source>there are too many events to simulate: take a shorter time or fewer runs</source>
      <translation>слишком много событий для имитации: уменьшите время или число прогонов</translation>
    </message>
    <message>
      <source>there are too many parts to follow through so many tests</source>
      <translation>частей слишком много для такого числа проверок</translation>
    </message>
    <message>
      <source>there is a component {name} already</source>
      <translation>компонент {name} уже есть</translation>
    </message>
    <message>
      <source>there is a parameter {name} already</source>
      <translation>параметр {name} уже есть</translation>
    </message>
    <message>
      <source>there is an element “{name}” already</source>
      <translation>элемент «{name}» уже есть</translation>
    </message>
    <message>
      <source>there is neither a list of arcs headed from, to and rate, nor a square matrix</source>
      <translation>не найдено ни списка дуг с заголовками from, to и rate, ни квадратной матрицы</translation>
    </message>
    <message>
      <source>there is neither a list of arcs headed from, to and rate, nor a square matrix (rows: {rows}, columns: {columns})</source>
      <translation>не найдено ни списка дуг с заголовками from, to и rate, ни квадратной матрицы (строк: {rows}, столбцов: {columns})</translation>
    </message>
    <message>
      <source>there is no component “{name}”</source>
      <translation>компонента «{name}» нет</translation>
    </message>
    <message>
      <source>there is no element “{name}”</source>
      <translation>элемента «{name}» нет</translation>
    </message>
    <message>
      <source>there is no format {version}</source>
      <translation>формата {version} не существует</translation>
    </message>
    <message>
      <source>there is no parameter “{name}”: the model has none</source>
      <translation>параметра «{name}» нет: в модели вообще нет параметров</translation>
    </message>
    <message>
      <source>there is no parameter “{name}”; there are: {known}</source>
      <translation>параметра «{name}» нет; есть: {known}</translation>
    </message>
    <message>
      <source>there is no phase “{name}”; there are {known}</source>
      <translation>этапа «{name}» нет; есть: {known}</translation>
    </message>
    <message>
      <source>there is no state {number}: the states are numbered {first} to {last}</source>
      <translation>состояния {number} нет: состояния пронумерованы от {first} до {last}</translation>
    </message>
    <message>
      <source>there is no state “{id}”</source>
      <translation>состояния «{id}» нет</translation>
    </message>
    <message>
      <source>there is no state “{name}”, and the file has no labels</source>
      <translation>состояния «{name}» нет, а ярлыков в файле нет вовсе</translation>
    </message>
    <message>
      <source>there may be at most {count}</source>
      <translation>допускается не более {count}</translation>
    </message>
    <message>
      <source>these headings are not known: use from, to and rate</source>
      <translation>эти заголовки не распознаны: используйте from, to и rate</translation>
    </message>
    <message>
      <source>they can be with a crew for each, if units may fail while the system is down</source>
      <translation>это возможно, если у каждого элемента своя бригада и элементы могут отказывать, пока система неработоспособна</translation>
    </message>
    <message>
      <source>this OpenDocument file is not a spreadsheet: save it as .docx</source>
      <translation>этот файл OpenDocument — не электронная таблица: сохраните его как .docx</translation>
    </message>
    <message>
      <source>this bracket is never closed</source>
      <translation>эта скобка не закрыта</translation>
    </message>
    <message>
      <source>this cannot be found for a model with phases or with several inspections</source>
      <translation>это нельзя найти для модели с этапами или несколькими видами контроля</translation>
    </message>
    <message>
      <source>this chain is too large and too stiff to follow its curve to the end</source>
      <translation>цепь слишком большая и жёсткая, чтобы проследить кривую до конца</translation>
    </message>
    <message>
      <source>this chain is too large for a model file, whose limit is {size} MB: use .drn or .tra</source>
      <translation>цепь слишком велика для файла модели (предел — {size} МБ): используйте .drn или .tra</translation>
    </message>
    <message>
      <source>this document carries no model: it is not a report by Sojourn, or the model was left out</source>
      <translation>в этом документе нет модели: это не отчёт Sojourn, или модель в него не вложили</translation>
    </message>
    <message>
      <source>this document is damaged, cut short or protected by a password</source>
      <translation>этот документ повреждён, обрезан или защищён паролем</translation>
    </message>
    <message>
      <source>this edge has no rate: give it the attribute “{name}”</source>
      <translation>у этого ребра нет интенсивности: задайте ему атрибут «{name}»</translation>
    </message>
    <message>
      <source>this exercise does not offer generating</source>
      <translation>в этом упражнении граф нельзя построить автоматически</translation>
    </message>
    <message>
      <source>this exercise gives no hints</source>
      <translation>в этом упражнении нет подсказок</translation>
    </message>
    <message>
      <source>this format takes at most {count} arcs: use .drn, .tra or .csv</source>
      <translation>число дуг в этом формате не может превышать {count}: используйте .drn, .tra или .csv</translation>
    </message>
    <message>
      <source>this gzipped file is damaged or cut short</source>
      <translation>этот сжатый файл (gzip) повреждён или обрезан</translation>
    </message>
    <message>
      <source>this is a JANI model, which is not read. Let Storm build the chain, with “storm --jani MODEL --exportbuild NAME.drn”, and open NAME.drn</source>
      <translation>это модель JANI, она не читается. Постройте цепь в Storm командой «storm --jani MODEL --exportbuild NAME.drn» и откройте NAME.drn</translation>
    </message>
    <message>
      <source>this is a Word 97–2003 document: save it as .docx</source>
      <translation>это документ Word 97–2003: сохраните его как .docx</translation>
    </message>
    <message>
      <source>this is a binary file of MATLAB, which is not read: save the matrix with writematrix(Q, 'Q.csv') and open that</source>
      <translation>это двоичный файл MATLAB, он не читается: сохраните матрицу командой writematrix(Q, 'Q.csv') и откройте этот файл</translation>
    </message>
    <message>
      <source>this is a binary file of R, which is not read: save the matrix with write.csv and open that</source>
      <translation>это двоичный файл R, он не читается: сохраните матрицу командой write.csv и откройте этот файл</translation>
    </message>
    <message>
      <source>this is a binary file of arrays, which is not read: save the matrix with numpy.savetxt('Q.csv', Q, delimiter=',') and open that</source>
      <translation>это двоичный файл массивов, он не читается: сохраните матрицу командой numpy.savetxt('Q.csv', Q, delimiter=',') и откройте этот файл</translation>
    </message>
    <message>
      <source>this is a course's table of variants: open it with Course → Take a variant</source>
      <translation>это таблица вариантов курса: откройте её через «Курс → Взять вариант»</translation>
    </message>
    <message>
      <source>this is a document in Rich Text Format: save it as .docx</source>
      <translation>это документ в формате RTF: сохраните его как .docx</translation>
    </message>
    <message>
      <source>this is a document, which is not read: copy the matrix or the table from it, and paste that or save it as .txt</source>
      <translation>это документ, он не читается: скопируйте из него матрицу или таблицу и вставьте её или сохраните в .txt</translation>
    </message>
    <message>
      <source>this is a notebook, which is not read: copy the matrix from it as plain text, and paste that</source>
      <translation>это блокнот, он не читается: скопируйте из него матрицу как простой текст и вставьте её</translation>
    </message>
    <message>
      <source>this is a picture, and a model cannot be read from it: open the file that it was made from, or draw the diagram</source>
      <translation>это рисунок, модель из него прочитать нельзя: откройте файл, из которого он сделан, или нарисуйте граф</translation>
    </message>
    <message>
      <source>this is an archive: unpack it and open the model or the table in it</source>
      <translation>это архив: распакуйте его и откройте модель или таблицу из него</translation>
    </message>
    <message>
      <source>this is an old or protected Excel file: save it as .xlsx or .csv</source>
      <translation>это устаревший или защищённый файл Excel: сохраните его как .xlsx или .csv</translation>
    </message>
    <message>
      <source>this is another kind of model ({kind}), not a continuous-time chain (CTMC)</source>
      <translation>это модель другого вида ({kind}), а не цепь с непрерывным временем (CTMC)</translation>
    </message>
    <message>
      <source>this is not a Sojourn model: if it holds another form, name it for that, such as {suffix}</source>
      <translation>это не модель Sojourn: если в файле другой формат, дайте ему нужное расширение, например {suffix}</translation>
    </message>
    <message>
      <source>this is not a text file</source>
      <translation>это не текстовый файл</translation>
    </message>
    <message>
      <source>this is not an .xlsx, .ods or .docx file, or it is damaged</source>
      <translation>это не файл .xlsx, .ods или .docx, либо он повреждён</translation>
    </message>
    <message>
      <source>this is not an ordinary file</source>
      <translation>это не обычный файл</translation>
    </message>
    <message>
      <source>this is not valid DOT, at “{text}”</source>
      <translation>ошибка в записи DOT, у «{text}»</translation>
    </message>
    <message>
      <source>this is not valid GraphML ({reason})</source>
      <translation>ошибка в записи GraphML ({reason})</translation>
    </message>
    <message>
      <source>this is the PRISM language, which is not read. Let PRISM build the chain, with “prism MODEL -exportmodel NAME.all”, and open NAME.tra</source>
      <translation>это язык PRISM, он не читается. Постройте цепь в PRISM командой «prism MODEL -exportmodel NAME.all» и откройте NAME.tra</translation>
    </message>
    <message>
      <source>this is the binary UMB format, which is not read: export the chain from PRISM as .tra, or from Storm as .drn</source>
      <translation>это двоичный формат UMB, он не читается: экспортируйте цепь из PRISM в .tra или из Storm в .drn</translation>
    </message>
    <message>
      <source>this is {kind}, whatever its name: open it in a spreadsheet and save it as .xlsx or .csv</source>
      <translation>это {kind}, несмотря на имя файла: откройте его в электронной таблице и сохраните как .xlsx или .csv</translation>
    </message>
    <message>
      <source>this law is written {form}, with a space after a comma that parts two values</source>
      <translation>этот закон записывается как {form}, с пробелом после запятой, разделяющей значения</translation>
    </message>
    <message>
      <source>this model</source>
      <translation>эта модель</translation>
    </message>
    <message>
      <source>this model lists no states to mark</source>
      <translation>в этой модели нет списка состояний, которые можно отметить</translation>
    </message>
    <message>
      <source>this promise is too much work: the period holds too many changes of state; try a shorter one</source>
      <translation>расчёт гарантии слишком трудоёмок: за период слишком много смен состояния; возьмите период короче</translation>
    </message>
    <message>
      <source>this study needs every state, but {reason}; it can be made of one part, as a model of its own</source>
      <translation>этому исследованию нужны все состояния, но {reason}; его можно выполнить для одной части, открыв её как отдельную модель</translation>
    </message>
    <message>
      <source>this time is too close to 0 for a density that is infinite there</source>
      <translation>этот момент слишком близок к 0, где плотность бесконечна</translation>
    </message>
    <message>
      <source>this zip is damaged or cut short</source>
      <translation>этот архив повреждён или обрезан</translation>
    </message>
    <message>
      <source>tick the open documents to compare, or add a case</source>
      <translation>отметьте открытые документы для сравнения или добавьте случай</translation>
    </message>
    <message>
      <source>time</source>
      <translation>время</translation>
    </message>
    <message>
      <source>to</source>
      <translation>конец диапазона</translation>
    </message>
    <message>
      <source>to state</source>
      <translation>в состояние</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true или false</translation>
    </message>
    <message>
      <source>truncated normal</source>
      <translation>усеч. нормальный</translation>
    </message>
    <message>
      <source>two arcs leave it at the same fixed time, and nothing says which of them fires</source>
      <translation>две дуги выходят из него через одно и то же фиксированное время, и неизвестно, какая из них сработает</translation>
    </message>
    <message>
      <source>two columns have the heading “{name}”</source>
      <translation>у двух столбцов один заголовок «{name}»</translation>
    </message>
    <message>
      <source>two edges between the same nodes have the same id</source>
      <translation>у двух рёбер между одними и теми же вершинами одинаковый id</translation>
    </message>
    <message>
      <source>two states have the id “{id}”</source>
      <translation>у двух состояний один идентификатор «{id}»</translation>
    </message>
    <message>
      <source>type it here</source>
      <translation>введите здесь</translation>
    </message>
    <message>
      <source>type one, or choose a file</source>
      <translation>введите или выберите файл</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>введена</translation>
    </message>
    <message>
      <source>typed; cold standby</source>
      <translation>введена; резерв ненагруженный</translation>
    </message>
    <message>
      <source>unavailability</source>
      <translation>неготовность</translation>
    </message>
    <message>
      <source>uniformisation</source>
      <translation>униформизация</translation>
    </message>
    <message>
      <source>units may fail faster than they are repaired</source>
      <translation>элементы могут отказывать быстрее, чем их восстанавливают</translation>
    </message>
    <message>
      <source>units of the column before</source>
      <translation>единицы столбца слева</translation>
    </message>
    <message>
      <source>units of the rates</source>
      <translation>единицы интенсивностей</translation>
    </message>
    <message>
      <source>unpacked, the file is too large: the limit is {size} MB</source>
      <translation>в распакованном виде файл слишком велик: предел — {size} МБ</translation>
    </message>
    <message>
      <source>unpacked, the zips are too large: the limit is {size} MB</source>
      <translation>после распаковки архивы слишком велики: предел — {size} МБ</translation>
    </message>
    <message>
      <source>unreadable</source>
      <translation>не прочитан</translation>
    </message>
    <message>
      <source>up to {count}</source>
      <translation>до {count}</translation>
    </message>
    <message>
      <source>values below {floor} are not resolved</source>
      <translation>значения ниже {floor} не различаются</translation>
    </message>
    <message>
      <source>variant {key}</source>
      <translation>вариант {key}</translation>
    </message>
    <message>
      <source>variant {key} gives {names}, which the model does not use</source>
      <translation>вариант {key} задаёт {names}, но в модели этого нет</translation>
    </message>
    <message>
      <source>variant {key} gives {names}, which the model does not use: is a warm standby left cold?</source>
      <translation>вариант {key} задаёт {names}, но в модели этого нет: возможно, резерв должен быть облегчённым</translation>
    </message>
    <message>
      <source>variant {key} is given twice: {first} and {second}</source>
      <translation>вариант {key} задан дважды: {first} и {second}</translation>
    </message>
    <message>
      <source>warm standby</source>
      <translation>облегчённый резерв</translation>
    </message>
    <message>
      <source>week</source>
      <translation>неделя</translation>
    </message>
    <message>
      <source>when {other} fires, the time {law} of {arc} starts anew in state {state}: what had passed of it is lost</source>
      <translation>когда срабатывает {other}, время {law} ({arc}) в состоянии {state} отсчитывается заново: прошедшая его часть теряется</translation>
    </message>
    <message>
      <source>with a load law, a limit is at most {count}, or none</source>
      <translation>при заданном законе нагрузки предел либо не больше {count}, либо отсутствует</translation>
    </message>
    <message>
      <source>with its shared gates written out, “{name}” has more than {count} events</source>
      <translation>если раскрыть общие вентили, в «{name}» более {count} событий</translation>
    </message>
    <message>
      <source>with laws, a falling probability cannot be followed to so low a level</source>
      <translation>с законами убывающую вероятность нельзя проследить до столь низкого уровня</translation>
    </message>
    <message>
      <source>with laws, measures at a time are found for at most {count} states</source>
      <translation>с законами показатели в момент времени находятся, если состояний не больше {count}</translation>
    </message>
    <message>
      <source>with no column for its coverage it is a full test</source>
      <translation>без столбца с её охватом это полная проверка</translation>
    </message>
    <message>
      <source>with no limit on restorations there is no last state</source>
      <translation>без предела восстановлений нет последнего состояния</translation>
    </message>
    <message>
      <source>with no test period every failure is known at once</source>
      <translation>без периода проверок каждый отказ известен сразу</translation>
    </message>
    <message>
      <source>with no test period, every failure of {names} counts as found at once, and not in PFH</source>
      <translation>без периода проверок каждый отказ {names} считается найденным сразу и не входит в PFH</translation>
    </message>
    <message>
      <source>with phases or several inspections, this study takes at most {count} states</source>
      <translation>при этапах или нескольких видах контроля состояний в этом исследовании может быть не более {count}</translation>
    </message>
    <message>
      <source>with tests, an independent part may have at most {count} states</source>
      <translation>при проверках число состояний независимой части — не более {count}</translation>
    </message>
    <message>
      <source>with these laws the curves have too much detail to be followed past t = {time}</source>
      <translation>при этих законах кривые слишком подробны, чтобы проследить их дальше t = {time}</translation>
    </message>
    <message>
      <source>with these laws the measures cannot be found at this time: the relative error would be {error}</source>
      <translation>при этих законах показатели в этот момент найти нельзя: относительная погрешность составила бы {error}</translation>
    </message>
    <message>
      <source>with these laws there are too many moves to be followed past t = {time}</source>
      <translation>при этих законах переходов слишком много, чтобы проследить их дальше t = {time}</translation>
    </message>
    <message>
      <source>with “{word}” it may not be the whole value of one unit</source>
      <translation>из-за «{word}» это может быть не полное значение для одного элемента</translation>
    </message>
    <message>
      <source>worked out from other parameters</source>
      <translation>вычисляется по другим параметрам</translation>
    </message>
    <message>
      <source>write each as a name, = and a value, such as λ = 2e-4; μ = 0</source>
      <translation>пишите имя, = и значение, например λ = 2e-4; μ = 0</translation>
    </message>
    <message>
      <source>write each as a state, a colon and a share, such as 1: 0.6; 3: 0.1</source>
      <translation>пишите состояние, двоеточие и долю, например 1: 0,6; 3: 0,1</translation>
    </message>
    <message>
      <source>write yes or no: it is not clear whether this state is operable</source>
      <translation>напишите «да» или «нет»: неясно, работоспособно ли это состояние</translation>
    </message>
    <message>
      <source>year</source>
      <translation>год</translation>
    </message>
    <message>
      <source>zips may lie at most {count} deep</source>
      <translation>глубина вложения архивов — не более {count}</translation>
    </message>
    <message>
      <source>{arc} has no rate</source>
      <translation>{arc}: не задана интенсивность</translation>
    </message>
    <message>
      <source>{arc} has rate 0, so it never fires</source>
      <translation>{arc} имеет нулевую интенсивность и никогда не срабатывает</translation>
    </message>
    <message>
      <source>{arc} has {rate}, but {twin}, where {unit} changes in the same way, has {twin_rate}</source>
      <translation>{arc} имеет интенсивность {rate}, а {twin}, где {unit} меняется так же, — {twin_rate}</translation>
    </message>
    <message>
      <source>{arc} is a loop and changes no probability</source>
      <translation>{arc} — петля, на вероятности она не влияет</translation>
    </message>
    <message>
      <source>{arc} is drawn more than once with one rate, and the rates add</source>
      <translation>{arc} нарисована не один раз с одной интенсивностью, и интенсивности складываются</translation>
    </message>
    <message>
      <source>{arc} is drawn with a failure rate and again with a repair rate, and no arc leads back</source>
      <translation>{arc} проведена и с интенсивностью отказов, и с интенсивностью восстановления, а обратной дуги нет</translation>
    </message>
    <message>
      <source>{arc} never fires, as another arc always comes first</source>
      <translation>{arc} никогда не срабатывает: другая дуга всегда срабатывает раньше</translation>
    </message>
    <message>
      <source>{arc}: it is {unit} that changes here, but {rate} is another unit's rate</source>
      <translation>{arc}: здесь меняется {unit}, а {rate} — интенсивность другого элемента</translation>
    </message>
    <message>
      <source>{arc}: {count} units {unit} can fail; the rate is {mixed} if one works, {rate} if all do</source>
      <translation>{arc}: отказать может любой из элементов {unit} (их {count}); интенсивность равна {mixed}, если работает один, и {rate}, если все</translation>
    </message>
    <message>
      <source>{arc}: {count} units {unit} can fail; with no cold spare the rate is {rate}</source>
      <translation>{arc}: отказать может любой из элементов {unit} (их {count}); без ненагруженного резерва интенсивность равна {rate}</translation>
    </message>
    <message>
      <source>{arc}: {unit} fails here, but {rate} is a repair rate</source>
      <translation>{arc}: здесь {unit} отказывает, а {rate} — интенсивность восстановления</translation>
    </message>
    <message>
      <source>{arc}: {unit} is repaired here, but {rate} is a failure rate</source>
      <translation>{arc}: здесь {unit} восстанавливается, а {rate} — интенсивность отказов</translation>
    </message>
    <message>
      <source>{caption} (approximate)</source>
      <translation>{caption} (приближённо)</translation>
    </message>
    <message>
      <source>{caption} (rows shown: {shown} of {count})</source>
      <translation>{caption} (показано строк: {shown} из {count})</translation>
    </message>
    <message>
      <source>{column} (cells × {scale})</source>
      <translation>{column} (ячейки × {scale})</translation>
    </message>
    <message>
      <source>{command}: first select what it applies to.</source>
      <translation>{command}: сначала выделите, к чему это применить.</translation>
    </message>
    <message>
      <source>{count} arcs are more than the limit of {limit}</source>
      <translation>слишком много дуг: {count}; предел — {limit}</translation>
    </message>
    <message>
      <source>{count} entries do not fill a square matrix of this size</source>
      <translation>элементы (их {count}) не заполняют квадратную матрицу такого размера</translation>
    </message>
    <message>
      <source>{count} labels are too many for a chain of this size</source>
      <translation>слишком много ярлыков для цепи такого размера: {count}</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>ещё {count}</translation>
    </message>
    <message>
      <source>{count} states are more than the limit of {limit}</source>
      <translation>слишком много состояний: {count}; предел — {limit}</translation>
    </message>
    <message>
      <source>{curve}, lower bound</source>
      <translation>{curve}, нижняя граница</translation>
    </message>
    <message>
      <source>{curve}, upper bound</source>
      <translation>{curve}, верхняя граница</translation>
    </message>
    <message>
      <source>{file} is not a table, so it has no headings to replace</source>
      <translation>{file} — не таблица, поэтому заголовков для замены нет</translation>
    </message>
    <message>
      <source>{file} is read together with its .tra file: open that one</source>
      <translation>{file} читается вместе со своим файлом .tra: откройте тот файл</translation>
    </message>
    <message>
      <source>{file} would be read as the rewards of this model: remove it, or choose another name</source>
      <translation>{file} будет прочитан как доходы этой модели: удалите его или выберите другое имя</translation>
    </message>
    <message>
      <source>{file}: a table is saved as .csv, .tsv or .xlsx</source>
      <translation>{file}: таблица сохраняется как .csv, .tsv или .xlsx</translation>
    </message>
    <message>
      <source>{first} (points in all: {count})</source>
      <translation>{first} (всего точек: {count})</translation>
    </message>
    <message>
      <source>{folder}: there are no .sojourn files to check</source>
      <translation>{folder}: нет файлов .sojourn для проверки</translation>
    </message>
    <message>
      <source>{folder}: there are no .sojourn, PDF or DOCX files to mark</source>
      <translation>{folder}: нет файлов .sojourn, PDF или DOCX для оценивания</translation>
    </message>
    <message>
      <source>{group} holds the same {block} {count} times, as “same_unit” makes it one unit: a second unit needs a name of its own</source>
      <translation>в {group} повторяется один и тот же {block} (раз: {count}), так как «same_unit» делает его одним элементом: второму элементу нужно своё имя</translation>
    </message>
    <message>
      <source>{inspection} moves no state</source>
      <translation>{inspection} не переводит ни одного состояния</translation>
    </message>
    <message>
      <source>{methods}; relative error within {error}</source>
      <translation>{methods}; отн. погрешность до {error}</translation>
    </message>
    <message>
      <source>{names} (like sets: {count})</source>
      <translation>{names} (однотипных сечений: {count})</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} и ещё {count}</translation>
    </message>
    <message>
      <source>{names} at t = {time}</source>
      <translation>{names} при t = {time}</translation>
    </message>
    <message>
      <source>{names}: not a root, but the imaginary part of the complex pair before it.</source>
      <translation>{names}: не корень, а мнимая часть предшествующей комплексной пары.</translation>
    </message>
    <message>
      <source>{names}: not given ({cause}).</source>
      <translation>{names}: значение не приводится ({cause}).</translation>
    </message>
    <message>
      <source>{names}: the bounds stay wide, up to ±{percent} % of the value.</source>
      <translation>{names}: границы остаются широкими, до ±{percent} % от значения.</translation>
    </message>
    <message>
      <source>{names}: the chain is too large, and no bounds can be given, as {reason}.</source>
      <translation>{names}: цепь слишком велика, а границы дать нельзя, так как {reason}.</translation>
    </message>
    <message>
      <source>{names}: the digits may be wrong ({cause}).</source>
      <translation>{names}: цифры могут быть неверны ({cause}).</translation>
    </message>
    <message>
      <source>{name} (each of {count})</source>
      <translation>{name} (каждый из {count})</translation>
    </message>
    <message>
      <source>{name} (uncovered)</source>
      <translation>{name} (непокрытый отказ)</translation>
    </message>
    <message>
      <source>{name} = {value} gives {measure} = {target}</source>
      <translation>{name} = {value} даёт {measure} = {target}</translation>
    </message>
    <message>
      <source>{name} changes some periods and not others, which leaves them no common multiple: sweep it over round values, or find the longest periods in proportion</source>
      <translation>{name} меняет одни периоды и не меняет другие, и у них не остаётся общего кратного: переберите круглые значения или найдите наибольшие периоды в той же пропорции</translation>
    </message>
    <message>
      <source>{name} fails over {count} times in a test period: check the unit of its rate</source>
      <translation>{name} отказывает более {count} раз за период проверок: проверьте единицу интенсивности</translation>
    </message>
    <message>
      <source>{name} first reaches {p} when t = {t} {unit}.</source>
      <translation>{name} впервые достигает {p} при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}, just before its jump at t = {t} {unit}.</source>
      <translation>У {name} нет максимума: значение лишь приближается к {p} перед скачком при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}, just before the inspection at t = {t} {unit}.</source>
      <translation>{name} не имеет максимума, а лишь приближается к {p} перед самым контролем при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} has no peak: it only approaches {p}.</source>
      <translation>{name} не имеет максимума, а лишь приближается к {p}.</translation>
    </message>
    <message>
      <source>{name} has no value</source>
      <translation>не задано значение {name}</translation>
    </message>
    <message>
      <source>{name} has no value yet.</source>
      <translation>Значение {name} ещё не задано.</translation>
    </message>
    <message>
      <source>{name} has no value; is “{typed}” meant to be {meant}?</source>
      <translation>у {name} нет значения; возможно, «{typed}» — это {meant}?</translation>
    </message>
    <message>
      <source>{name} in symbols</source>
      <translation>{name} в общем виде</translation>
    </message>
    <message>
      <source>{name} is a parameter of this model, not a unit.</source>
      <translation>{name} — параметр этой модели, а не единица.</translation>
    </message>
    <message>
      <source>{name} is a probability: vary it within 0…1</source>
      <translation>{name} — вероятность: изменяйте её в пределах 0…1</translation>
    </message>
    <message>
      <source>{name} is a rate, and must not be negative</source>
      <translation>{name} — интенсивность и не может быть отрицательной</translation>
    </message>
    <message>
      <source>{name} is a state diagram, so as a spare it is hot: it moves by its arcs while it waits</source>
      <translation>{name} — граф состояний, поэтому его резерв нагруженный: он переходит по своим дугам и в ожидании</translation>
    </message>
    <message>
      <source>{name} is a state diagram, which moves by its arcs while it waits too.</source>
      <translation>{name} — граф состояний: он переходит по своим дугам и в резерве.</translation>
    </message>
    <message>
      <source>{name} is a state diagram: its rates are on its arcs</source>
      <translation>{name} — граф состояний: его интенсивности стоят на дугах</translation>
    </message>
    <message>
      <source>{name} is a time and stands for a rate: write 1/{name}</source>
      <translation>{name} — время, а стоит на месте интенсивности: напишите 1/{name}</translation>
    </message>
    <message>
      <source>{name} is a unit in one model and a parameter in the other: rename the parameter</source>
      <translation>{name} в одной модели единица, а в другой параметр: переименуйте параметр</translation>
    </message>
    <message>
      <source>{name} is empty, but variant {key} gives {given}</source>
      <translation>у {name} нет значения, а в варианте {key} — {given}</translation>
    </message>
    <message>
      <source>{name} is given a value in line {line} too, and code is not run: keep one value</source>
      <translation>{name} получает значение и в строке {line}, а код не выполняется: оставьте одно значение</translation>
    </message>
    <message>
      <source>{name} is given as {typed}; expected {expected}</source>
      <translation>{name}: указано {typed}; ожидается {expected}</translation>
    </message>
    <message>
      <source>{name} is given as {typed}; expected {expected}, and the diagram as drawn gives {own}</source>
      <translation>{name}: указано {typed}; ожидается {expected}, а нарисованный граф даёт {own}</translation>
    </message>
    <message>
      <source>{name} is left without a value: line {line}, “{text}”, is not run.</source>
      <translation>{name} остаётся без значения: строка {line}, «{text}», не выполняется.</translation>
    </message>
    <message>
      <source>{name} is needed, and its cell in column {letters} is empty</source>
      <translation>нужно значение {name}, а его ячейка в столбце {letters} пуста</translation>
    </message>
    <message>
      <source>{name} is not given; expected {expected}</source>
      <translation>{name}: не указано; ожидается {expected}</translation>
    </message>
    <message>
      <source>{name} is now its diagram alone, and loses: {values}.</source>
      <translation>{name} теперь задан только графом и теряет: {values}.</translation>
    </message>
    <message>
      <source>{name} is one unit, so its copies are components with its values: {names}.</source>
      <translation>{name} — один элемент, поэтому его копии стали компонентами с теми же значениями: {names}.</translation>
    </message>
    <message>
      <source>{name} is one unit: it can be given at most {count} copies at a time</source>
      <translation>{name} — один элемент: за один раз можно добавить не более {count} копий</translation>
    </message>
    <message>
      <source>{name} is set twice</source>
      <translation>{name} задаётся дважды</translation>
    </message>
    <message>
      <source>{name} is taken as a rate: for a mean time write 1/{name}, or give it a unit</source>
      <translation>{name} считается интенсивностью: для среднего времени напишите 1/{name} или укажите единицу</translation>
    </message>
    <message>
      <source>{name} is written in several places, and is read as {count} separate units: set its “same_unit” to true if they are one unit, or to false if they are not</source>
      <translation>{name} записан в нескольких местах и прочитан как отдельные элементы (их {count}): задайте ему «same_unit» true, если это один элемент, или false, если нет</translation>
    </message>
    <message>
      <source>{name} is {value}, but variant {key} gives {given}</source>
      <translation>{name} = {value}, а в варианте {key} — {given}</translation>
    </message>
    <message>
      <source>{name} jumps past {p} at t = {t} {unit}.</source>
      <translation>{name} скачком проходит {p} при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} jumps past {p} at the inspection at t = {t} {unit}.</source>
      <translation>{name} скачком проходит уровень {p} во время контроля при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} never equals {p}.</source>
      <translation>{name} никогда не принимает значения {p}.</translation>
    </message>
    <message>
      <source>{name} peaks at {p} when t = {t} {unit}.</source>
      <translation>{name} достигает максимума {p} при t = {t} {unit}.</translation>
    </message>
    <message>
      <source>{name} stands here {count} times, but the model has only {units} of it</source>
      <translation>число упоминаний {name} здесь — {count}, а в модели таких элементов только {units}</translation>
    </message>
    <message>
      <source>{name} stands in more than one place. Which is meant? Until you say, they are separate units.</source>
      <translation>{name} стоит в нескольких местах. Что имеется в виду? Пока не указано, это разные элементы.</translation>
    </message>
    <message>
      <source>{name} — Sojourn</source>
      <translation>{name} — Sojourn</translation>
    </message>
    <message>
      <source>{needed} needed, {working} at work</source>
      <translation>нужно {needed}, в работе {working}</translation>
    </message>
    <message>
      <source>{needed} out of {size}</source>
      <translation>{needed} из {size}</translation>
    </message>
    <message>
      <source>{number} a year</source>
      <translation>{number} в год</translation>
    </message>
    <message>
      <source>{number} days</source>
      <translation>{number} сут</translation>
    </message>
    <message>
      <source>{number} h</source>
      <translation>{number} ч</translation>
    </message>
    <message>
      <source>{number} min</source>
      <translation>{number} мин</translation>
    </message>
    <message>
      <source>{number} s</source>
      <translation>{number} с</translation>
    </message>
    <message>
      <source>{number} years</source>
      <translation>{number} г.</translation>
    </message>
    <message>
      <source>{number}: period {t}</source>
      <translation>{number}: период {t}</translation>
    </message>
    <message>
      <source>{number}: test of {names}, {t}</source>
      <translation>{number}: проверка {names}, {t}</translation>
    </message>
    <message>
      <source>{path} exists and differs from the example; choose another folder</source>
      <translation>{path} уже существует и отличается от примера; выберите другую папку</translation>
    </message>
    <message>
      <source>{pa} follows the phases, and its long-run average is {a}.</source>
      <translation>{pa} следует за этапами, а её среднее за длительное время равно {a}.</translation>
    </message>
    <message>
      <source>{percent}% life of the groups and the product</source>
      <translation>{percent}-процентный ресурс групп и изделия</translation>
    </message>
    <message>
      <source>{phase} counts as operable what the model marks as failed: {states}. Add that to its failed states, unless it is meant</source>
      <translation>{phase}: работоспособным считается то, что в модели отмечено как отказ: {states}. Если это не задумано, дополните список состояний отказа</translation>
    </message>
    <message>
      <source>{phase} lists no failed state, so the system cannot fail in it</source>
      <translation>{phase}: не указано ни одного состояния отказа, поэтому система здесь не может отказать</translation>
    </message>
    <message>
      <source>{phase} uses {name}: first take it out of that phase's structure</source>
      <translation>{phase} использует {name}: сначала уберите его из структуры этого этапа</translation>
    </message>
    <message>
      <source>{phase}: its standby says only when the system is down; which units wait follows the model's own structure</source>
      <translation>{phase}: его резерв замещением определяет лишь, когда система неработоспособна; какие элементы ждут, задаёт структура самой модели</translation>
    </message>
    <message>
      <source>{place}: the scheme's number is missing</source>
      <translation>{place}: нет номера схемы</translation>
    </message>
    <message>
      <source>{place}: the variant's number is missing</source>
      <translation>{place}: нет номера варианта</translation>
    </message>
    <message>
      <source>{place}: the variants are counted anew, but no column gives their schemes: head one “Scheme”</source>
      <translation>{place}: нумерация вариантов начинается заново, а столбца со схемами нет: озаглавьте его «Схема»</translation>
    </message>
    <message>
      <source>{place}: {number} has no unit, and is read as {read}; is it {meant}?</source>
      <translation>{place}: у {number} нет единицы, и это читается как {read}; может быть, {meant}?</translation>
    </message>
    <message>
      <source>{place}: “{text}” is not in the model. {fault}</source>
      <translation>{place}: «{text}» не внесено в модель. {fault}</translation>
    </message>
    <message>
      <source>{rows} × {columns} cells do not fit here: there is room for {down} × {across}</source>
      <translation>ячейки {rows} × {columns} здесь не помещаются: есть место для {down} × {across}</translation>
    </message>
    <message>
      <source>{size} in parallel</source>
      <translation>{size} параллельно</translation>
    </message>
    <message>
      <source>{size} in series</source>
      <translation>{size} последовательно</translation>
    </message>
    <message>
      <source>{source} → {target} has no rate; expected {expected}</source>
      <translation>у дуги {source} → {target} нет интенсивности; должна быть {expected}</translation>
    </message>
    <message>
      <source>{source} → {target} has rate {rate}; expected {expected}</source>
      <translation>у дуги {source} → {target} интенсивность {rate}; должна быть {expected}</translation>
    </message>
    <message>
      <source>{state} cannot be reached from the start</source>
      <translation>{state} недостижимо из начального</translation>
    </message>
    <message>
      <source>{target} is met however long the periods</source>
      <translation>{target} обеспечивается при любых периодах</translation>
    </message>
    <message>
      <source>{text}: a rate of {value} per {unit}</source>
      <translation>{text}: интенсивность {value} 1/{unit}</translation>
    </message>
    <message>
      <source>{text}: a time of {value} {unit}</source>
      <translation>{text}: время {value} {unit}</translation>
    </message>
    <message>
      <source>{time} in place of the rate</source>
      <translation>{time} вместо интенсивности</translation>
    </message>
    <message>
      <source>{unit} can fail in state {state}, but no arc shows it</source>
      <translation>состояние {state}: может отказать {unit}, но такой дуги нет</translation>
    </message>
    <message>
      <source>{unit} is repaired in other states, but no arc repairs it in state {state}</source>
      <translation>{unit} восстанавливается в других состояниях, а в состоянии {state} такой дуги нет</translation>
    </message>
    <message>
      <source>{value} is read as a time. For an availability, write {percent} %.</source>
      <translation>{value} прочитано как время. Для коэффициента готовности напишите {percent} %.</translation>
    </message>
    <message>
      <source>{vote} is written {meant}</source>
      <translation>{vote} записывается как {meant}</translation>
    </message>
    <message>
      <source>{word} is not a number that JSON allows</source>
      <translation>{word} — недопустимое в JSON число</translation>
    </message>
    <message>
      <source>ΣPᵢ(t) = 1 to within {value}.</source>
      <translation>ΣPᵢ(t) = 1 с точностью до {value}.</translation>
    </message>
    <message>
      <source>β: the share of the failure rate that fails all sound units of the component at once, such as 2 %. A unit fails by itself at (1 − β)λ.</source>
      <translation>β: доля интенсивности отказов, при которой сразу отказывают все исправные элементы компонента, например 2 %. Сам по себе элемент отказывает с интенсивностью (1 − β)λ.</translation>
    </message>
    <message>
      <source>β_D: the common cause share of the failures that are known at once. The hidden ones have β.</source>
      <translation>β_D: доля общей причины в отказах, которые обнаруживаются сразу. У скрытых она равна β.</translation>
    </message>
    <message>
      <source>δ: the rate at which an uncovered failure becomes a plain one, with no crew. A time, such as 10 min, is its mean.</source>
      <translation>δ: интенсивность, с которой непокрытый отказ становится обычным, без бригады. Время, например 10 мин, считается средним.</translation>
    </message>
    <message>
      <source>λ, μ, a subscript and a tilde</source>
      <translation>λ, μ, индекс и тильда</translation>
    </message>
    <message>
      <source>λ: the rate at which one unit fails at work.</source>
      <translation>λ: интенсивность отказов одного работающего элемента.</translation>
    </message>
    <message>
      <source>λDU is missing</source>
      <translation>нет λDU</translation>
    </message>
    <message>
      <source>λ̃: the rate at which a spare fails while it waits.</source>
      <translation>λ̃: интенсивность отказов элемента в резерве.</translation>
    </message>
    <message>
      <source>μ: the rate at which one crew repairs one unit.</source>
      <translation>μ: интенсивность восстановления одного элемента одной бригадой.</translation>
    </message>
    <message>
      <source>π is a state's share of the moves, and its probability is that share weighted by its mean holding time. With several closed classes, each is weighted by the probability of ending in it.</source>
      <translation>π — доля состояния среди переходов, а его вероятность — эта доля, взвешенная средним временем пребывания. Если замкнутых классов несколько, каждый взвешивается вероятностью попасть в него.</translation>
    </message>
    <message>
      <source>“crews” has no effect on {names}: a unit that is a diagram moves by its own arcs</source>
      <translation>«crews» не влияет на {names}: элемент, заданный графом, переходит по своим дугам</translation>
    </message>
    <message>
      <source>“repeat_phases” has no effect, as there are no phases</source>
      <translation>«repeat_phases» ни на что не влияет, так как этапов нет</translation>
    </message>
    <message>
      <source>“{back}” gives the way back, so this row has two readings: give each arc its own row</source>
      <translation>«{back}» задаёт обратный переход, поэтому эту строку можно понять двояко: отведите каждой дуге свою строку</translation>
    </message>
    <message>
      <source>“{back}” is empty, so there is no way back ({place}).</source>
      <translation>«{back}» не заполнено, поэтому обратного перехода нет ({place}).</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are read as different states.</source>
      <translation>«{first}» и «{second}» прочитаны как разные состояния.</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” are read as one parameter: rename one</source>
      <translation>«{first}» и «{second}» читаются как один параметр: переименуйте один из них</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” may be one state: spell them alike, or list both as states</source>
      <translation>«{first}» и «{second}» могут быть одним состоянием: напишите их одинаково или укажите оба в списке состояний</translation>
    </message>
    <message>
      <source>“{heading}” is still read as “{text}”.</source>
      <translation>«{heading}» по-прежнему читается как «{text}».</translation>
    </message>
    <message>
      <source>“{heading}”: {cause}. Choose how it is read</source>
      <translation>«{heading}»: {cause}. Выберите, как его читать</translation>
    </message>
    <message>
      <source>“{key}” is a measure at a time, and no time is given</source>
      <translation>«{key}» — показатель в момент времени, а момент не задан</translation>
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation>отсутствует «{key}»</translation>
    </message>
    <message>
      <source>“{key}” is not a key of the life section, and is ignored.</source>
      <translation>Ключ «{key}» не относится к разделу «life» и пропущен.</translation>
    </message>
    <message>
      <source>“{key}” is not known: it is kept, and has no effect</source>
      <translation>ключ «{key}» неизвестен: он сохраняется, но ни на что не влияет</translation>
    </message>
    <message>
      <source>“{key}” is not known; is it “{meant}”?</source>
      <translation>неизвестный ключ «{key}»; может быть, «{meant}»?</translation>
    </message>
    <message>
      <source>“{key}” is not one of the measures: {known}</source>
      <translation>«{key}» нет среди показателей: {known}</translation>
    </message>
    <message>
      <source>“{key}” must be true or false, not “{text}”</source>
      <translation>«{key}» должно быть true или false, а не «{text}»</translation>
    </message>
    <message>
      <source>“{key}” needs exactly one value</source>
      <translation>для «{key}» нужно ровно одно значение</translation>
    </message>
    <message>
      <source>“{kind}” does not fit the {count} inputs of “{name}”</source>
      <translation>«{kind}» не подходит к числу входов «{name}»: их {count}</translation>
    </message>
    <message>
      <source>“{name}” changed on the disk and was loaded again.</source>
      <translation>Файл «{name}» изменился на диске и загружен заново.</translation>
    </message>
    <message>
      <source>“{name}” exists already. Replace it?</source>
      <translation>Файл «{name}» уже существует. Заменить его?</translation>
    </message>
    <message>
      <source>“{name}” has “{attribute}”, and only “lambda”, “dorm” and “repair” are read</source>
      <translation>у «{name}» задано «{attribute}», а читаются только «lambda», «dorm» и «repair»</translation>
    </message>
    <message>
      <source>“{name}” is a gate “{kind}”, and only AND, OR, voting and spare gates are read</source>
      <translation>«{name}» — вентиль «{kind}», а читаются только вентили И, ИЛИ, голосования и резерва</translation>
    </message>
    <message>
      <source>“{name}” is already defined in line {line}</source>
      <translation>имя «{name}» уже определено в строке {line}</translation>
    </message>
    <message>
      <source>“{name}” is neither a number nor one of the @parameters</source>
      <translation>«{name}» — не число и не имя из @parameters</translation>
    </message>
    <message>
      <source>“{name}” is no longer on the disk. Save to keep it.</source>
      <translation>Файла «{name}» больше нет на диске. Сохраните его, чтобы не потерять.</translation>
    </message>
    <message>
      <source>“{name}” is not declared by “param”</source>
      <translation>имя «{name}» не объявлено через «param»</translation>
    </message>
    <message>
      <source>“{name}” is not defined</source>
      <translation>имя «{name}» не определено</translation>
    </message>
    <message>
      <source>“{name}” is not one of: {known}</source>
      <translation>«{name}» не подходит; допустимы: {known}</translation>
    </message>
    <message>
      <source>“{name}” was changed by another program.</source>
      <translation>Файл «{name}» изменён другой программой.</translation>
    </message>
    <message>
      <source>“{name}” was changed by another program. Write over it?</source>
      <translation>Файл «{name}» изменён другой программой. Перезаписать его?</translation>
    </message>
    <message>
      <source>“{old}” cannot be converted to “{new}”</source>
      <translation>«{old}» нельзя перевести в «{new}»</translation>
    </message>
    <message>
      <source>“{text}” adds values of different kinds</source>
      <translation>в «{text}» складываются величины разной размерности</translation>
    </message>
    <message>
      <source>“{text}” cannot be converted to “{unit}”</source>
      <translation>«{text}» нельзя перевести в «{unit}»</translation>
    </message>
    <message>
      <source>“{text}” cannot be converted to “{unit}”: set the model's time unit, such as h or year</source>
      <translation>«{text}» нельзя перевести в «{unit}»: задайте единицу времени модели, например ч или сут</translation>
    </message>
    <message>
      <source>“{text}” changes the matrix, and code is not run: print the finished matrix and give that</source>
      <translation>«{text}» изменяет матрицу, а код не выполняется: выведите готовую матрицу и используйте её</translation>
    </message>
    <message>
      <source>“{text}” has a unit, and its heading a scale: keep one of them</source>
      <translation>у «{text}» есть единица, а в заголовке — множитель: оставьте что-то одно</translation>
    </message>
    <message>
      <source>“{text}” has no unit: it counts in “{unit}”.</source>
      <translation>У «{text}» нет единицы: принята «{unit}».</translation>
    </message>
    <message>
      <source>“{text}” has two readings: a rate, or a mean time</source>
      <translation>«{text}» читается двояко: интенсивность или среднее время</translation>
    </message>
    <message>
      <source>“{text}” has two readings: the cells may be multiplied or divided by {factor}</source>
      <translation>«{text}» можно понять двояко: значения ячеек нужно то ли умножить, то ли разделить на {factor}</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write h or year</source>
      <translation>«{text}» можно понять двояко: напишите h (часы) или year (годы)</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write {first} or {second}</source>
      <translation>«{text}» можно понять двояко: напишите {first} или {second}</translation>
    </message>
    <message>
      <source>“{text}” has two readings: write “{name}, 1/{unit}” for rates, or “1/{name}, {unit}” for mean times</source>
      <translation>«{text}» можно понять двояко: напишите «{name}, 1/{unit}» для интенсивностей или «1/{name}, {unit}» для средних времён</translation>
    </message>
    <message>
      <source>“{text}” holds costs, but rates or mean times are expected</source>
      <translation>«{text}» содержит стоимости, а нужны интенсивности или средние времена</translation>
    </message>
    <message>
      <source>“{text}” holds probabilities, but rates or mean times are expected</source>
      <translation>«{text}» содержит вероятности, а нужны интенсивности или средние времена</translation>
    </message>
    <message>
      <source>“{text}” is a date: format the cell as text and type the number again</source>
      <translation>«{text}» — это дата: задайте ячейке текстовый формат и введите число заново</translation>
    </message>
    <message>
      <source>“{text}” is a formula that was saved without its value</source>
      <translation>«{text}» — формула, сохранённая без значения</translation>
    </message>
    <message>
      <source>“{text}” is a law, and only a constant rate or a number will do here</source>
      <translation>«{text}» — это закон, а здесь годится только постоянная интенсивность или число</translation>
    </message>
    <message>
      <source>“{text}” is a range: give one value, such as its mean</source>
      <translation>«{text}» — диапазон: укажите одно значение, например среднее</translation>
    </message>
    <message>
      <source>“{text}” is a rate with no period: write {text}/year, or {text}/h</source>
      <translation>«{text}» — интенсивность без периода: напишите {text}/year или {text}/ч</translation>
    </message>
    <message>
      <source>“{text}” is a share, and a time is needed: give the time itself</source>
      <translation>«{text}» — это доля, а нужно время: задайте само время</translation>
    </message>
    <message>
      <source>“{text}” is a share, but a rate or a time is expected</source>
      <translation>«{text}» — доля, а нужна интенсивность или время</translation>
    </message>
    <message>
      <source>“{text}” is a time, but a rate is expected: give its inverse</source>
      <translation>«{text}» — это время, а нужна интенсивность: укажите обратную величину</translation>
    </message>
    <message>
      <source>“{text}” is a time, but a rate is expected: if it is a mean time, head it “mean time”</source>
      <translation>«{text}» — время, а нужна интенсивность: если это среднее время, назовите столбец «среднее время»</translation>
    </message>
    <message>
      <source>“{text}” is more than arithmetic, and code is not run</source>
      <translation>«{text}» — не просто арифметика, а код не выполняется</translation>
    </message>
    <message>
      <source>“{text}” is negative</source>
      <translation>число «{text}» отрицательно</translation>
    </message>
    <message>
      <source>“{text}” is no rate, as {name} is a time: write {name} = 1/({value}), or divide by it</source>
      <translation>«{text}» — не интенсивность, так как {name} — время: напишите {name} = 1/({value}) или разделите на него</translation>
    </message>
    <message>
      <source>“{text}” is not a known unit</source>
      <translation>«{text}» — неизвестная единица</translation>
    </message>
    <message>
      <source>“{text}” is not a line of a reward file</source>
      <translation>«{text}» — не строка файла доходов</translation>
    </message>
    <message>
      <source>“{text}” is not a name</source>
      <translation>«{text}» не является именем</translation>
    </message>
    <message>
      <source>“{text}” is not a number</source>
      <translation>«{text}» — не число</translation>
    </message>
    <message>
      <source>“{text}” is not a number from 0 to 1</source>
      <translation>«{text}» — не число от 0 до 1</translation>
    </message>
    <message>
      <source>“{text}” is not a quantity: a whole number up to {most} is expected</source>
      <translation>«{text}» — не количество: нужно целое число до {most}</translation>
    </message>
    <message>
      <source>“{text}” is not a target such as 99.99 %, unavailability 1e-4, downtime 30 min or MTTF 10 y</source>
      <translation>«{text}» — не требование вида 99,99 %, неготовность 1e-4, простой 30 мин или MTTF 10 лет</translation>
    </message>
    <message>
      <source>“{text}” is not a time</source>
      <translation>«{text}» — не время</translation>
    </message>
    <message>
      <source>“{text}” is not known here</source>
      <translation>«{text}» здесь не распознаётся</translation>
    </message>
    <message>
      <source>“{text}” is not one of SIL 1 to SIL 4</source>
      <translation>«{text}» — не уровень от SIL 1 до SIL 4</translation>
    </message>
    <message>
      <source>“{text}” is not one of: {choices}</source>
      <translation>«{text}» не подходит; допустимы: {choices}</translation>
    </message>
    <message>
      <source>“{text}” is not series, parallel, vote, standby or bridge</source>
      <translation>«{text}» — не series, parallel, vote, standby или bridge</translation>
    </message>
    <message>
      <source>“{text}” is not understood: a matrix may only be multiplied, divided or transposed</source>
      <translation>не удалось понять «{text}»: матрицу можно только умножать, делить и транспонировать</translation>
    </message>
    <message>
      <source>“{text}” is out of place</source>
      <translation>«{text}» здесь не на месте</translation>
    </message>
    <message>
      <source>“{text}” is read as a number with a unit. If it has a parameter, list that parameter.</source>
      <translation>«{text}» прочитано как число с единицей. Если здесь параметр, внесите его в список параметров.</translation>
    </message>
    <message>
      <source>“{text}” is read as a rate; a mean time is headed 1/{name}.</source>
      <translation>«{text}» прочитано как интенсивность; среднее время озаглавьте 1/{name}.</translation>
    </message>
    <message>
      <source>“{text}” is read as a title or a note, and changes no value.</source>
      <translation>«{text}» прочитано как заголовок или примечание и не меняет значений.</translation>
    </message>
    <message>
      <source>“{text}” is read as mean times: the rates are their inverses.</source>
      <translation>«{text}» прочитано как средние времена: интенсивности обратны им.</translation>
    </message>
    <message>
      <source>“{text}” is read as rates per {unit}.</source>
      <translation>«{text}» прочитано как интенсивности в 1/{unit}.</translation>
    </message>
    <message>
      <source>“{text}” may give its unit or scale</source>
      <translation>«{text}» может задавать его единицу или масштаб</translation>
    </message>
    <message>
      <source>“{text}” should be a number with no unit</source>
      <translation>«{text}» должно быть безразмерным числом</translation>
    </message>
    <message>
      <source>“{text}” stands alone: put the value in quotation marks</source>
      <translation>«{text}» стоит отдельно: возьмите значение в кавычки</translation>
    </message>
    <message>
      <source>“{text}” stands for entries that are left out: give them all</source>
      <translation>«{text}» заменяет пропущенные элементы: приведите их все</translation>
    </message>
    <message>
      <source>“{text}” stands outside the matrix</source>
      <translation>«{text}» находится вне матрицы</translation>
    </message>
    <message>
      <source>“{text}” stands under no heading; if it is part of a number, use a decimal point</source>
      <translation>над «{text}» нет заголовка; если это часть числа, используйте десятичную точку</translation>
    </message>
    <message>
      <source>“{unit}” is not a known unit of time, so the table's values are not converted.</source>
      <translation>«{unit}» — неизвестная единица времени, поэтому значения таблицы не пересчитываются.</translation>
    </message>
    <message>
      <source>“{word}” in the heading “{text}” is not understood, and it could change the values</source>
      <translation>«{word}» в заголовке «{text}» не распознано и может изменить значения</translation>
    </message>
    <message>
      <source>“{word}” takes one name, and then a semicolon</source>
      <translation>после «{word}» нужно одно имя, а затем точка с запятой</translation>
    </message>
    <message>
      <source>✓ The diagram is equivalent to the reference.</source>
      <translation>✓ Граф эквивалентен эталону.</translation>
    </message>
    <message>
      <source>✓ The diagram is right.</source>
      <translation>✓ Граф верен.</translation>
    </message>
  </context>
</TS>
